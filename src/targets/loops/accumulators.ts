import {
  type Entry,
  type Index,
  type Kernel,
  type Loop,
  OUTPUT,
  type Statement,
} from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten, mapLeaves, namesDeclared, variablesOf } from './walk';

/**
 * Keeps a sum in a scalar while a loop adds to it: `for q: A[i] += f(q)` becomes
 * `sum = A[i]; for q: sum += f(q); A[i] = sum`. The scalar is an array with no axes.
 * Neither WebAssembly engines nor shader compilers do this themselves, since memory might alias.
 */
export function promoteAccumulators(kernel: Kernel): Kernel {
  const taken = new Set([...namesDeclared(kernel.body), ...kernel.tables.map((table) => table.name)]);
  let sums = 0;
  const freshName = (): string => (taken.has(`sum${sums}`) ? (sums++, freshName()) : `sum${sums++}`);

  const promote = (statement: Statement): Statement[] => {
    if (!('body' in statement)) return [statement];
    const fixed = statement.kind === 'loop' ? fixedTargets(statement) : [];
    const pairs = fixed.map((entry) => ({ entry, sum: scalarEntry(freshName()) }));
    const sumOf = new Map(pairs.map(({ entry, sum }) => [keyOf(entry), sum]));
    const body = pairs.length > 0 ? replaceEntries(statement.body, sumOf) : statement.body;
    return [
      ...pairs.flatMap(({ entry, sum }): Statement[] => [
        { kind: 'array', name: sum.array, shape: [], zeroed: false },
        { kind: 'store', target: sum, operator: '=', value: entry },
      ]),
      { ...statement, body: body.flatMap(promote) },
      ...pairs.map(({ entry, sum }): Statement => ({
        kind: 'store',
        target: entry,
        operator: '=',
        value: sum,
      })),
    ];
  };
  return { ...kernel, body: kernel.body.flatMap(promote) };
}

/** The entries that a loop writes, of arrays in which it touches only entries that stay put and cannot coincide. */
function fixedTargets(loop: Loop): Entry[] {
  if (loop.independent) return [];
  const inner = new Set(namesDeclared([loop]));
  const written = entriesWritten(loop.body);
  const touched = [...written, ...entriesRead(loop.body)];
  const variablePart = (entry: Entry): string => JSON.stringify(entry.indices.map((index) => index.terms));
  const isFixed = (array: string): boolean => {
    const entries = touched.filter((entry) => entry.array === array);
    const variables = entries[0].indices.flatMap(variablesOf);
    return (
      !inner.has(array) &&
      (array === OUTPUT || variables.length > 0) &&
      !variables.some((variable) => inner.has(variable)) &&
      new Set(entries.map(variablePart)).size === 1
    );
  };
  const arrays = new Set([...new Set(written.map((entry) => entry.array))].filter(isFixed));
  const targets = written.filter((entry) => arrays.has(entry.array));
  return [...new Map(targets.map((entry) => [keyOf(entry), entry])).values()];
}

function replaceEntries(body: readonly Statement[], replacements: ReadonlyMap<string, Entry>): Statement[] {
  const replace = (entry: Entry): Entry => replacements.get(keyOf(entry)) ?? entry;
  return body.map((statement) => {
    if ('body' in statement) return { ...statement, body: replaceEntries(statement.body, replacements) };
    if (statement.kind === 'array') return statement;
    const value = mapLeaves(statement.value, (leaf) => (leaf.kind === 'entry' ? replace(leaf) : leaf));
    return statement.kind === 'store'
      ? { ...statement, target: replace(statement.target), value }
      : { ...statement, value };
  });
}

function scalarEntry(array: string): Entry {
  return { kind: 'entry', array, indices: [] };
}

function keyOf({ array, indices }: Entry): string {
  const term = ({ stride, of }: Index['terms'][number]): string =>
    `+${stride}*${typeof of === 'string' ? of : keyOf(of)}`;
  return `${array}[${indices.map(({ offset, terms }) => offset + terms.map(term).join(''))}]`;
}
