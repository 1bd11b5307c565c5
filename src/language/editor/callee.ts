import type { Dialect } from '../../diagnostics/diagnostic';
import { measureSignature } from '../dialects/measures';
import { builtInNames } from '../dialects/modules';
import { MeasureValue } from '../dialects/symbolic';
import { BASIX_UFL } from '../dialects/uflSpaces';
import { helpEntries } from '../help/entries';
import type { HelpEntry } from '../help/entry';
import { Builtin } from '../python/builtin';
import { identityOf } from '../python/compare';
import type { Value } from '../python/protocol';
import { Signature } from '../python/signature';
import { UserFunction } from '../python/userFunction';
import type { Inspection } from './inspection';

/** What the editor knows of a function. */
interface Callee {
  readonly signature: Signature;
  readonly summary?: string;
}

/** The help of a built-in, by its value, so that it follows `from ufl import grad as nabla` and no namesake. */
export function entryFor(value: Value | undefined, name: string, dialect: Dialect): HelpEntry | undefined {
  if (value === undefined) return undefined;
  const names = builtInNames(dialect);
  const isValueOf = (entry: HelpEntry): boolean => {
    const builtIn = names.get(entry.name) ?? BASIX_UFL.names.get(entry.name.replace('basix.ufl.', ''));
    return builtIn === undefined
      ? entry.name === 'FFC_OPTIONS' && name === entry.name
      : identityOf(builtIn) === identityOf(value);
  };
  const entries = helpEntries(dialect);
  const namesake = entries.find((entry) => entry.name === name && isValueOf(entry));
  return namesake ?? (value instanceof Builtin ? entries.find(isValueOf) : undefined);
}

export function calleeNamed(inspection: Inspection, dotted: string): Callee | undefined {
  const { dialect } = inspection.session;
  const name = dotted.slice(dotted.lastIndexOf('.') + 1);
  // The line that imports a module, or the whole of an expression before a dot, may not have run.
  const value =
    inspection.resolve(dotted) ??
    (name === 'dx' ? undefined : (BASIX_UFL.names.get(name) ?? inspection.resolve(name)));
  const entry = entryFor(value, name, dialect);
  if (value instanceof UserFunction) return { signature: value.signature, summary: value.docstring };
  if (value instanceof MeasureValue)
    return { signature: measureSignature(value.measure), summary: entry?.summary };
  if (!(value instanceof Builtin)) return undefined;
  return { signature: entry ? Signature.parse(entry.signature) : value.signature, summary: entry?.summary };
}
