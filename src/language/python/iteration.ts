import { wrongType } from '../../diagnostics/catalogue/python';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { checkLength } from './context';
import type { Context, PyObject, Value } from './protocol';
import { isObject } from './value';

/** A generator, or what `zip` and its like return: each item is computed on demand, and only once. */
export class Stream implements PyObject {
  readonly noun = 'a generator';
  private isRunning = false;

  constructor(private readonly iterator: Iterator<Value>) {}

  repr(): string {
    return '<generator>';
  }

  /** Leaving a loop early does not close it, so a later loop goes on from there. */
  iterate(context: Context): Iterable<Value> {
    const next = (): IteratorResult<Value> => {
      if (this.isRunning) fail(wrongType('This is a generator', 'which cannot read its own items'));
      const { site } = context;
      context.spend(2);
      this.isRunning = true;
      try {
        const result = this.iterator.next();
        context.site = site;
        return result;
      } finally {
        this.isRunning = false;
      }
    };
    return { [Symbol.iterator]: () => ({ next }) };
  }
}

/** The items of a value, if it has any. Whoever visits them spends the steps. */
export function iterableOf(context: Context, value: Value): Iterable<Value> | undefined {
  return typeof value === 'string' ? value : isObject(value) ? value.iterate?.(context) : undefined;
}

export function iterate(context: Context, value: Value, span?: Span): Iterable<Value> {
  const cure = typeof value === 'bigint' ? 'To count up to it, use `range`.' : undefined;
  return (
    iterableOf(context, value) ??
    fail(wrongType(context.describe(value, span), 'which has no items', cure), span)
  );
}

export function collect(context: Context, items: Iterable<Value>): Value[] {
  const all: Value[] = [];
  context.held.push(all);
  for (const item of items) {
    context.spend(1);
    checkLength(all.push(item));
  }
  context.held.pop();
  return all;
}

export function itemsOf(context: Context, value: Value, span?: Span): Value[] {
  return collect(context, iterate(context, value, span));
}
