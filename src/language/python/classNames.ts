/** The built-ins that go with classes. */
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { getAttribute, setAttribute } from './access';
import { Builtin, defineAll, type Given } from './builtin';
import { instanceIn, PyClass } from './classes';
import { Descriptor } from './members';
import type { Names, PyObject, Value } from './protocol';
import type { Scope } from './scope';
import { Sequence } from './sequence';
import { isInteger, isObject, nounOf } from './value';

export const SUPER = new Builtin('super(type, object)', (given): PyObject => {
  const [type, object] = [given.value('type'), given.value('object')];
  const receiver = object instanceof PyClass ? object : instanceIn(object);
  const actual = receiver instanceof PyClass ? receiver : receiver?.type;
  if (!(type instanceof PyClass) || !receiver || !actual?.lineage.includes(type))
    return given.refuse('object', 'an object of that class');
  return {
    noun: `the parent of \`${type.name}\``,
    repr: () => '<super>',
    attributes: (context) => actual.boundMembers(context, receiver, type),
  };
});

/** What `super()` stands for in a method: its class and its first argument. */
export function superArguments(scope: Scope): Value[] {
  const type = scope.find('__class__');
  return type === undefined || scope.receiver === undefined
    ? fail(wrongValue('`super()` belongs in a method'))
    : [type, scope.receiver];
}

/** The built-in functions that are also types. */
const TYPE_TESTS = new Map<string, (value: Value) => boolean>([
  ['int', isInteger],
  ['bool', (value) => typeof value === 'boolean'],
  ['float', (value) => typeof value === 'number'],
  ['str', (value) => typeof value === 'string'],
  ...['list', 'tuple', 'dict', 'set', 'range'].map(
    (name) => [name, (value: Value) => nounOf(value) === `a ${name}`] as const,
  ),
]);

export const CLASS_NAMES: Names = new Map<string, Value>([
  ['object', PyClass.OBJECT],
  ['super', SUPER],
  ...defineAll({
    'isinstance(object, type)': (given) => isInstance(given, given.value('type')),
    'staticmethod(function)': (given) => new Descriptor('staticmethod', given.value('function')),
    'classmethod(function)': (given) => new Descriptor('classmethod', given.value('function')),
    'property(function)': (given) => new Descriptor('property', given.value('function')),
    'getattr(object, name)': (given) =>
      getAttribute(given.context, given.value('object'), given.string('name'), given.site.span),
    'setattr(object, name, value)': (given) => {
      setAttribute(
        given.context,
        given.value('object'),
        given.string('name'),
        given.value('value'),
        given.site.span,
      );
      return null;
    },
    // Other objects have fewer attributes here than their originals, so the answer could be wrong.
    'hasattr(object, name)': (given) =>
      (instanceIn(given.value('object')) ?? given.refuse('object', 'an object of your own class'))
        .attributes(given.context)
        .has(given.string('name')),
  }),
]);

function isInstance(given: Given, type: Value): boolean {
  given.context.spend(1);
  if (type instanceof Sequence) return type.items.some((each) => isInstance(given, each));
  const test = type instanceof Builtin ? TYPE_TESTS.get(type.signature.name) : undefined;
  const value = given.value('object');
  return (
    test?.(value) ??
    (isObject(type) ? type.hasInstance?.(value) : undefined) ??
    given.refuse('type', 'a class')
  );
}
