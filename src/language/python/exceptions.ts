import type { Given } from './builtin';
import type { Catchable } from './catchable';
import { type Instance, instanceIn, PyClass } from './classes';
import type { Context, Value } from './protocol';
import { tuple } from './sequence';
import { joinTexts, repr, str } from './text';

const selfOf = (given: Given): Instance =>
  instanceIn(given.value('self')) ?? given.refuse('self', 'an exception');

export const BASE_EXCEPTION = PyClass.provide('BaseException', {
  '__init__(self, *args)': (given) => {
    const self = selfOf(given);
    self.given = given.items('args');
    self.fields.set('args', given.value('args'));
    return null;
  },
  '__str__(self)': (given) => {
    const values = selfOf(given).given;
    return values.length === 0
      ? ''
      : str(given.context, values.length === 1 ? values[0] : tuple([...values]));
  },
  '__repr__(self)': (given) => {
    const [{ context }, self] = [given, selfOf(given)];
    return `${self.type.name}(${joinTexts(context, self.given, ', ', (value) => repr(context, value))})`;
  },
});

/** The children of each class. */
const HIERARCHY = {
  BaseException: 'Exception KeyboardInterrupt',
  Exception:
    'ArithmeticError AssertionError AttributeError ImportError LookupError NameError OSError RuntimeError TypeError ValueError',
  ArithmeticError: 'OverflowError ZeroDivisionError',
  ImportError: 'ModuleNotFoundError',
  LookupError: 'IndexError KeyError',
  OSError: 'FileNotFoundError',
  RuntimeError: 'NotImplementedError',
};

export const EXCEPTIONS: ReadonlyMap<string, PyClass> = Object.entries(HIERARCHY).reduce(
  (classes, [parent, children]) => {
    for (const name of children.split(' ')) classes.set(name, PyClass.provide(name, {}, classes.get(parent)));
    return classes;
  },
  new Map([['BaseException', BASE_EXCEPTION]]),
);

/** The object that an `except` clause sees. */
export function exceptionOf(context: Context, { raised, diagnostic }: Catchable): Value {
  if (typeof raised !== 'string') return raised;
  return (EXCEPTIONS.get(raised) ?? BASE_EXCEPTION).call(context, { positional: [diagnostic.message] });
}
