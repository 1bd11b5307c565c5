/** What the members of a class become when they are read, and the special names among them. */
import { Builtin, callValue } from './builtin';
import type { Actuals, Attributes, Context, PyObject, Value } from './protocol';

/** A function with its first argument. */
export class BoundMethod implements PyObject {
  readonly noun = 'a function';

  constructor(
    readonly callee: Value,
    readonly receiver: Value,
  ) {}

  repr(): string {
    return '<bound method>';
  }

  call(context: Context, { positional, keywords }: Actuals): Value {
    const { site } = context;
    // The receiver takes the first place, so the other operands move along.
    context.site = { ...site, operands: site.operands && [site.calleeSpan ?? site.span, ...site.operands] };
    const result = callValue(context, this.callee, { positional: [this.receiver, ...positional], keywords });
    context.site = site;
    return result;
  }
}

/** A function in a class, with the way in which it is bound. */
export class Descriptor implements PyObject {
  readonly noun = 'a method';

  constructor(
    readonly kind: 'method' | 'staticmethod' | 'classmethod' | 'property',
    private readonly callee: Value,
    private readonly setter?: Value,
  ) {}

  repr(): string {
    return `<${this.kind}>`;
  }

  attributes(): Attributes {
    const setter = new Builtin(
      'setter(function)',
      (given) => new Descriptor(this.kind, this.callee, given.value('function')),
    );
    return new Map(this.kind === 'property' ? [['setter', () => setter]] : []);
  }

  read(context: Context, type: PyObject, instance: PyObject | undefined): Value {
    if (this.kind === 'classmethod') return new BoundMethod(this.callee, type);
    if (this.kind === 'property')
      return instance ? callValue(context, this.callee, { positional: [instance] }) : this;
    return this.kind === 'method' && instance ? new BoundMethod(this.callee, instance) : this.callee;
  }

  write(context: Context, instance: PyObject, value: Value): boolean {
    if (this.setter === undefined) return false;
    callValue(context, this.setter, { positional: [instance, value] });
    return true;
  }
}

export function method(builtin: Builtin): Descriptor {
  return new Descriptor('method', builtin);
}

const pair = (stem: string): readonly [string, string] => [`__${stem}__`, `__r${stem}__`];

/** The method of the left operand, and that of the right one. */
export const OPERATOR_METHODS = {
  '+': pair('add'),
  '-': pair('sub'),
  '*': pair('mul'),
  '/': pair('truediv'),
  '//': pair('floordiv'),
  '%': pair('mod'),
  '**': pair('pow'),
  '@': pair('matmul'),
  '&': pair('and'),
  '|': pair('or'),
  '<<': pair('lshift'),
  '>>': pair('rshift'),
  '<': ['__lt__', '__gt__'],
  '>': ['__gt__', '__lt__'],
  '<=': ['__le__', '__ge__'],
  '>=': ['__ge__', '__le__'],
} as const;

export const UNARY_METHODS = { '+': '__pos__', '-': '__neg__', abs: '__abs__' } as const;

export const SPECIAL_NAMES: ReadonlySet<string> = new Set([
  ...'init call repr str getitem setitem iter len bool enter exit'.split(' ').map((stem) => `__${stem}__`),
  ...Object.values(OPERATOR_METHODS).flat(),
  ...Object.values(UNARY_METHODS),
]);
