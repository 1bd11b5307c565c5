import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import { Dict } from '../../language/python/dict';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { str } from '../../language/python/text';
import { isTrue } from '../../language/python/value';
import { numberOf } from './arrays';
import { doing, membersOf, refuse } from './objects';

/** Sees a value before it is stored, and may refuse it. */
export type Check = (context: Context, value: Value) => void;

/** A fixed set of options with their defaults, as items or as attributes. One that is not known is refused. */
export class Settings implements PyObject {
  readonly noun = 'a set of parameters';
  private readonly values: Map<string, Value>;

  constructor(
    defaults: Readonly<Record<string, Value>>,
    private readonly checks: Readonly<Record<string, Check>> = {},
  ) {
    this.values = new Map(Object.entries(defaults));
  }

  repr(): string {
    return `<parameters ${[...this.values.keys()].join(', ')}>`;
  }

  get(name: string): Value {
    return this.values.get(name) ?? null;
  }

  number(context: Context, name: string): number {
    return numberOf(context, this.get(name));
  }

  flag(context: Context, name: string): boolean {
    return isTrue(context, this.get(name));
  }

  group(name: string): Settings {
    return this.get(name) as Settings;
  }

  item(context: Context, key: Value): Value {
    return this.get(this.known(str(context, key)));
  }

  setItem(context: Context, key: Value, value: Value): void {
    const name = this.known(str(context, key));
    const old = this.get(name);
    if (old instanceof Settings) return old.update(context, value);
    this.checks[name]?.(context, value);
    this.values.set(name, value);
  }

  setAttribute(context: Context, name: string, value: Value): boolean {
    this.setItem(context, name, value);
    return true;
  }

  update(context: Context, changes: Value): void {
    if (changes === null) return;
    if (!(changes instanceof Dict || changes instanceof Settings))
      fail(wrongValue('Parameters are given as a dict'));
    for (const [key, value] of changes instanceof Dict ? changes.entries() : changes.values)
      this.setItem(context, key, value);
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      ...Object.fromEntries(this.values),
      'update(changes)': doing((given) => this.update(context, given.value('changes'))),
    });
  }

  private known(name: string): string {
    if (this.values.has(name)) return name;
    const closest = closestWord(name, [...this.values.keys()]);
    return refuse(`The parameter \`${name}\``, closest && `Did you mean \`${closest}\`?`);
  }
}

/** Options that change no number here, each with the default `None`. */
export function unused(names: string): Record<string, Value> {
  return Object.fromEntries(names.split(' ').map((name) => [name, null]));
}

/** Only these values are supported. */
export function oneOf(name: string, ...allowed: Value[]): Check {
  return (context, value) => {
    if (!allowed.includes(value)) refuse(`\`${str(context, value)}\` as \`${name}\``);
  };
}
