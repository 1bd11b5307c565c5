import { wrongArgumentCount, wrongType, wrongValue } from '../../diagnostics/catalogue/python';
import { unsupportedSyntax } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import type { BinaryOperator, BitOperator, OrderOperator } from '../syntax/tree';
import { callValue, defineAll, type Definitions, refuseCall } from './builtin';
import { iterate } from './iteration';
import { BoundMethod, Descriptor, method, OPERATOR_METHODS, SPECIAL_NAMES, UNARY_METHODS } from './members';
import type { Actuals, Attributes, Context, PyObject, Value } from './protocol';
import { isInteger, isObject, isTrue, nounOf } from './value';
import { UserFunction } from './userFunction';

/** Turns a new instance, once `__init__` has run, into the object that the program gets. */
type Finish = (context: Context, instance: Instance, actuals: Actuals) => Value;

export class PyClass implements PyObject {
  readonly noun = 'a class';
  /** The class and its ancestors, in the order in which they are searched. */
  readonly lineage: readonly PyClass[];

  private constructor(
    readonly name: string,
    bases: readonly PyClass[],
    readonly members: Map<string, Value>,
    /** Only the classes that the language provides have this. */
    private readonly finish?: Finish,
  ) {
    this.lineage = [this, ...mergeLineages(bases)];
  }

  static readonly OBJECT = new PyClass('object', [], methodsOf({ '__init__(self)': () => null }));

  /** A class that the language provides. Its methods take `self` first, and programs cannot change it. */
  static provide(name: string, methods: Definitions, base = PyClass.OBJECT, finish?: Finish): PyClass {
    return new PyClass(
      name,
      [base],
      methodsOf(methods),
      finish ?? base.finish ?? ((_, instance) => instance),
    );
  }

  /** A class of the program. A special method that nothing would call is refused. */
  static define(context: Context, name: string, bases: PyClass[], members: Map<string, Value>): PyClass {
    context.spend(members.size + bases.reduce((size, base) => size + base.lineage.length, 10) ** 2);
    for (const member of members.keys()) checkSpecialName(member);
    return new PyClass(name, bases.length > 0 ? bases : [PyClass.OBJECT], members);
  }

  /** Whether it inherits from a class whose original may have more members than it has here. */
  get hasHostBase(): boolean {
    return this.lineage.some(({ finish }) => finish);
  }

  repr(): string {
    return `<class '${this.finish || this === PyClass.OBJECT ? '' : '__main__.'}${this.name}'>`;
  }

  find(name: string): Value | undefined {
    return this.lineage.find(({ members }) => members.has(name))?.members.get(name);
  }

  attributes(context: Context): Attributes {
    return this.boundMembers(context, this).set('__name__', () => this.name);
  }

  /** The members as they are read through an instance or a class, from the class after `after` on. */
  boundMembers(context: Context, receiver: PyObject, after?: PyClass): Map<string, () => Value> {
    const bound = new Map<string, () => Value>();
    for (const { members } of this.lineage.slice(after ? this.lineage.indexOf(after) + 1 : 0).reverse()) {
      context.spend(1 + members.size / 4);
      for (const [name, member] of members) bound.set(name, () => this.bind(context, member, receiver));
    }
    return bound;
  }

  bind(context: Context, member: Value, receiver: PyObject): Value {
    const instance = receiver === this ? undefined : receiver;
    if (member instanceof Descriptor) return member.read(context, this, instance);
    return member instanceof UserFunction && instance ? new BoundMethod(member, instance) : member;
  }

  setAttribute(_context: Context, name: string, value: Value): boolean {
    if (this.finish || this === PyClass.OBJECT) return false;
    checkSpecialName(name);
    this.members.set(name, value);
    return true;
  }

  hasInstance(value: Value): boolean {
    return this === PyClass.OBJECT || (instanceIn(value)?.type.lineage.includes(this) ?? false);
  }

  call(context: Context, actuals: Actuals): Value {
    const instance = new Instance(context, this, actuals.positional);
    const isPlain = this.find('__init__') === PyClass.OBJECT.find('__init__');
    if (isPlain && (actuals.positional.length > 0 || actuals.keywords?.size))
      fail(
        wrongArgumentCount(
          `\`${this.name}\` has no \`__init__\`, so it takes no arguments`,
          `${this.name}()`,
        ),
      );
    instance.callMethod(context, '__init__', actuals);
    const finish = this.lineage.find((ancestor) => ancestor.finish)?.finish;
    return finish ? finish(context, instance, actuals) : instance;
  }
}

/** An object of a class. Operators call its special methods. */
export class Instance implements PyObject {
  readonly noun: string;
  readonly isNoVector = true;
  readonly fields = new Map<string, Value>();

  constructor(
    private readonly context: Context,
    readonly type: PyClass,
    /** What the class was called with, which an exception shows. */
    public given: readonly Value[],
  ) {
    context.spend(8);
    this.noun = `an object of the class \`${type.name}\``;
  }

  /** The result, or `undefined` if there is no such method. */
  callMethod(context: Context, name: string, actuals: Actuals = { positional: [] }): Value | undefined {
    const member = this.type.find(name);
    return member === undefined ? member : callValue(context, this.type.bind(context, member, this), actuals);
  }

  repr(context: Context): string {
    return this.text(context, '__repr__') ?? `<__main__.${this.type.name} object>`;
  }

  str(context: Context): string {
    return this.text(context, '__str__') ?? this.repr(context);
  }

  attributes(context: Context): Attributes {
    const attributes = this.type.boundMembers(context, this).set('__class__', () => this.type);
    context.spend(this.fields.size / 4);
    for (const [name, value] of this.fields) attributes.set(name, () => value);
    return attributes;
  }

  setAttribute(context: Context, name: string, value: Value): boolean {
    const member = this.type.find(name);
    if (member instanceof Descriptor && member.kind === 'property') return member.write(context, this, value);
    checkSpecialName(name);
    this.fields.set(name, value);
    return true;
  }

  deleteAttribute(name: string): boolean {
    return this.fields.delete(name);
  }

  call(context: Context, actuals: Actuals): Value {
    const result = this.callMethod(context, '__call__', actuals);
    return result === undefined ? refuseCall(context, this) : result;
  }

  item(context: Context, key: Value): Value | undefined {
    return this.callMethod(context, '__getitem__', { positional: [key] });
  }

  setItem(context: Context, key: Value, value: Value): void {
    if (this.callMethod(context, '__setitem__', { positional: [key, value] }) === undefined)
      fail(wrongType(context.describe(this), 'which has no `__setitem__`'));
  }

  iterate(context: Context): Iterable<Value> | undefined {
    const items = this.callMethod(context, '__iter__');
    return items === undefined ? items : iterate(context, items);
  }

  length(): number | undefined {
    const length = this.callMethod(this.context, '__len__');
    if (length === undefined) return length;
    return isInteger(length) && Number(length) >= 0
      ? Number(length)
      : fail(wrongValue('`__len__` must give a whole number of 0 or more'));
  }

  isTrue(context: Context): boolean {
    const truth = this.callMethod(context, '__bool__');
    return truth === undefined ? this.length() !== 0 : isTrue(context, truth);
  }

  unary(context: Context, operator: '+' | '-' | 'abs'): Value | undefined {
    return this.callMethod(context, UNARY_METHODS[operator]);
  }

  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator | BitOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const [direct, reflected] = OPERATOR_METHODS[operator];
    return left === this
      ? this.callMethod(context, direct, { positional: [right] })
      : this.callMethod(context, reflected, { positional: [left] });
  }

  bitwise(context: Context, operator: BitOperator, left: Value, right: Value): Value | undefined {
    return this.binary(context, operator, left, right);
  }

  private text(context: Context, name: string): string | undefined {
    const text = this.callMethod(context, name);
    return text === undefined || typeof text === 'string'
      ? text
      : fail(wrongValue(`\`${name}\` must give a string, not ${nounOf(text)}`));
  }
}

/** The instance that a value is, or stands for. */
export function instanceIn(value: Value): Instance | undefined {
  const inner = isObject(value) ? (value.instance ?? value) : undefined;
  return inner instanceof Instance ? inner : undefined;
}

function methodsOf(definitions: Definitions): Map<string, Value> {
  return new Map(defineAll(definitions).map(([name, builtin]) => [name, method(builtin)]));
}

function checkSpecialName(name: string): void {
  if (/^__\w+__$/.test(name) && !SPECIAL_NAMES.has(name))
    fail(unsupportedSyntax(`\`${name}\``, 'Give the method a plain name, and call it by that name.'));
}

/** The C3 order: every class comes before its ancestors, and bases keep the order in which they are written. */
function mergeLineages(bases: readonly PyClass[]): PyClass[] {
  let lists = [...bases.map(({ lineage }) => lineage), bases].filter((list) => list.length > 0);
  const merged: PyClass[] = [];
  while (lists.length > 0) {
    const next = lists.map(([head]) => head).find((head) => lists.every((list) => !list.includes(head, 1)));
    if (!next)
      fail(
        wrongValue('These bases have no consistent order', 'Write each class once, before its ancestors.'),
      );
    merged.push(next);
    lists = lists.map((list) => (list[0] === next ? list.slice(1) : list)).filter((list) => list.length > 0);
  }
  return merged;
}
