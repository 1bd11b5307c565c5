/** Short ways to write the modules and the small objects of a library. */

import { notInScripts, onlyDraws } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { Builtin, callValue, type Given } from '../../language/python/builtin';
import { Module } from '../../language/python/module';
import type { Attributes, Context, Names, PyObject, Value } from '../../language/python/protocol';
import { scriptOf } from '../script';

export type Run = (given: Given) => Value;

/** A key with brackets is the signature of a function. Any other names a value, or a rule that gives it when read. */
export type Members = Readonly<Record<string, Value | Run>>;

/** A function that gives `None`. */
export function doing(act: (given: Given) => void): Run {
  return (given) => {
    act(given);
    return null;
  };
}

/** For what has nothing to do on one process, or on open files that are written at once. */
export const NOTHING: Run = () => null;

export function membersOf(context: Context, members: Members): Map<string, () => Value> {
  return new Map(
    Object.entries(members).map(([key, member]): [string, () => Value] => {
      const name = key.split('(')[0];
      if (typeof member !== 'function') return [name, () => member];
      return [
        name,
        () => (name === key ? call(context, new Builtin(`${key}()`, member)) : new Builtin(key, member)),
      ];
    }),
  );
}

export function namesOf(members: Members): Names {
  return new Map(
    Object.entries(members).map(([key, member]) => [
      key.split('(')[0],
      typeof member === 'function' ? new Builtin(key, member) : member,
    ]),
  );
}

/** Later members hide earlier ones. */
export function moduleOf(name: string, ...parts: readonly (Members | Names)[]): Module {
  return new Module(
    name,
    new Map(parts.flatMap((part) => [...(part instanceof Map ? (part as Names) : namesOf(part as Members))])),
  );
}

/** Its members are the strings that name them. */
export function enumeration(name: string, members: string): Module {
  return new Module(name, new Map(members.split(' ').map((member) => [member, member])));
}

/** An object that is no more than its members, and any further behaviour. */
export function objectOf(noun: string, members: Members, more: Partial<PyObject> = {}): PyObject {
  return {
    noun,
    repr: () => `<${noun.replace(/^an? /, '')}>`,
    attributes: (context) => membersOf(context, members),
    ...more,
  };
}

/** A function that has members too, as `UnitSquareMesh.create`. */
export function callableWith(signature: string, run: Run, members: Members): PyObject {
  const builtin = new Builtin(signature, run);
  return objectOf('a function', members, { call: (context, actuals) => builtin.call(context, actuals) });
}

/** The members of an object that `with` opens. */
export function openable(self: () => Value): Members {
  return { '__enter__()': self, '__exit__(*details)': NOTHING, 'close()': NOTHING };
}

export function joined(...tables: readonly (Attributes | undefined)[]): Attributes {
  return new Map(tables.flatMap((table) => [...(table ?? [])]));
}

export function call(context: Context, callee: Value, ...positional: Value[]): Value {
  return callValue(context, callee, { positional });
}

export function refuse(what: string, cure?: string): never {
  return fail(notInScripts(what, cure));
}

/** Refuses arguments that the original takes, and that would change a number. */
export function refuseGiven(given: Given, ...names: string[]): void {
  for (const name of names) if (given.has(name)) refuse(`\`${name}\` in \`${given.signature.name}\``);
}

/** An argument that must be of some class. */
export function read<T>(
  given: Given,
  name: string,
  type: abstract new (...parameters: never[]) => T,
  noun: string,
): T {
  const value = given.value(name);
  return value instanceof type ? value : given.refuse(name, noun);
}

/**
 * Stands for something that only draws or logs. Its calls, items and attributes are more of the same. It is no
 * number, so if a script computes with it, that is an error.
 */
export class Inert implements PyObject {
  readonly noun: string;
  readonly names: Names = new Map();

  constructor(private readonly what: string) {
    this.noun = `a part of ${what}, which does nothing here`;
  }

  repr(): string {
    return `<${this.what}>`;
  }

  attributes(): Attributes {
    const anyName = new Map<string, () => Value>();
    anyName.get = () => () => this;
    return anyName;
  }

  setAttribute(): boolean {
    return true;
  }

  call(context: Context): Value {
    scriptOf(context).note(onlyDraws(this.what));
    return this;
  }

  item(): Value {
    return this;
  }

  setItem(): void {}

  /** `progress += 1` is the same bar. */
  binary(_context: Context, operator: string, left: Value): Value | undefined {
    return operator === '+' && left === this ? this : undefined;
  }

  isTrue(): boolean {
    return false;
  }
}

/** Gives each name an object that only draws or logs. */
export function inert(what: string, names: string): Members {
  return Object.fromEntries(names.split(' ').map((name) => [name, new Inert(what)]));
}
