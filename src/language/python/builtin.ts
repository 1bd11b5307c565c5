import { notCallable, writeWhole, wrongArgument } from '../../diagnostics/catalogue/python';
import { fail, type Span } from '../../diagnostics/diagnostic';
import type { Site } from '../syntax/tree';
import { collect, iterableOf } from './iteration';
import { toFloat } from './numbers';
import type { Actuals, Context, PyObject, Value } from './protocol';
import { Sequence } from './sequence';
import { Signature } from './signature';
import { isInteger, isNumeric, isObject, nounOf } from './value';

/** A function that the language provides. */
export class Builtin implements PyObject {
  readonly noun = 'a function';
  readonly signature: Signature;

  constructor(
    signature: string | Signature,
    readonly run: (given: Given) => Value,
  ) {
    this.signature = typeof signature === 'string' ? Signature.parse(signature) : signature;
  }

  repr(): string {
    return `<built-in function ${this.signature.name}>`;
  }

  call(context: Context, actuals: Actuals): Value {
    return this.run(
      new Given(context, this.signature, this.signature.bind(context, actuals, context.host.synonyms)),
    );
  }
}

/** Functions by signature, as in `{ 'len(items)': (given) => ... }`. */
export type Definitions = Readonly<Record<string, (given: Given) => Value>>;

export function defineAll(definitions: Definitions): [string, Builtin][] {
  return Object.entries(definitions).map(([signature, run]) => {
    const builtin = new Builtin(signature, run);
    return [builtin.signature.name, builtin];
  });
}

export function callValue(context: Context, callee: Value, actuals: Actuals): Value {
  return isObject(callee) && callee.call ? callee.call(context, actuals) : refuseCall(context, callee);
}

export function refuseCall(context: Context, callee: Value): never {
  const { calleeSpan } = context.site;
  const subject = calleeSpan ? context.describe(callee, calleeSpan) : `This is ${nounOf(callee)}`;
  return fail(notCallable(subject, calleeSpan?.end));
}

/** The arguments of one call of a built-in, read by name. One of the wrong type is refused where it is written. */
export class Given {
  constructor(
    readonly context: Context,
    readonly signature: Signature,
    private readonly values: readonly (Value | undefined)[],
    readonly site: Site = context.site,
  ) {}

  /** `None` if it is left out. */
  value(name: string): Value {
    return this.values[this.positionOf(name)] ?? null;
  }

  /** Whether it is given, and is not `None`. */
  has(name: string): boolean {
    return this.value(name) !== null;
  }

  /** Whether it is given, if only as `None`. */
  isPassed(name: string): boolean {
    return this.values[this.positionOf(name)] !== undefined;
  }

  bigInteger(name: string): bigint {
    const value = this.value(name);
    return isInteger(value) ? BigInt(value) : this.refuse(name, 'a whole number', writeWhole(value));
  }

  /** One that is too long for a float is cut to a size that every limit refuses. */
  integer(name: string): number {
    return Math.max(
      -Number.MAX_SAFE_INTEGER,
      Math.min(Number(this.bigInteger(name)), Number.MAX_SAFE_INTEGER),
    );
  }

  number(name: string): number {
    const value = this.value(name);
    return isNumeric(value) ? toFloat(value) : this.refuse(name, 'a number');
  }

  string(name: string): string {
    const value = this.value(name);
    return typeof value === 'string' ? value : this.refuse(name, 'a string in quotes');
  }

  iterable(name: string): Iterable<Value> {
    return iterableOf(this.context, this.value(name)) ?? this.refuse(name, 'a list');
  }

  items(name: string): Value[] {
    return collect(this.context, this.iterable(name));
  }

  /** The values of a `*rest` parameter or, if that is one list, its items. */
  spread(name: string): Value[] {
    const values = this.items(name);
    return values.length === 1 && values[0] instanceof Sequence
      ? collect(this.context, values[0].items)
      : values;
  }

  /** The items of a tuple, read as the arguments of a call of their own. */
  unpacked(name: string, signature: Signature): Given {
    const values = signature.bind(this.context, { positional: this.items(name) });
    return new Given(this.context, signature, values, { span: this.spanOf(name) ?? this.site.span });
  }

  /** Calls an argument that is a function. Its operands are written nowhere, so errors quote none. */
  invoke(name: string, positional: readonly Value[]): Value {
    const callee = this.value(name);
    if (!isObject(callee) || !callee.call) return this.refuse(name, 'a function');
    this.context.site = { span: this.site.span };
    this.context.spend(2);
    return callee.call(this.context, { positional });
  }

  spanOf(name: string): Span | undefined {
    return this.site.keywords?.get(name) ?? this.site.operands?.[this.positionOf(name)];
  }

  refuse(name: string, expected: string, cure?: string): never {
    const span = this.spanOf(name);
    const whole = this.value(name);
    const isRest = this.signature.formals[this.positionOf(name)]?.kind === 'rest';
    const value = isRest && whole instanceof Sequence ? (whole.items[0] ?? null) : whole;
    const subject = span ? this.context.describe(value, span) : `It is given ${nounOf(value)}`;
    return fail(wrongArgument(this.signature.name, name, expected, subject, cure), span ?? this.site.span);
  }

  private positionOf(name: string): number {
    const { formals } = this.signature;
    for (let k = 0; k < formals.length; k++) if (formals[k].name === name) return k;
    return -1;
  }
}
