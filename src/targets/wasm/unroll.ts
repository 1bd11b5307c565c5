import { flatten } from '../../common/shape';
import type { Entry, Index, Kernel, Loop, Statement, Table, Value } from '../../compiler/kernel/kernel';
import { entriesWritten, mapLeaves, statementsIn, valuesIn, withoutSections } from '../loops/walk';

/** A loop is written out if that makes at most this many nodes. */
const UNROLLED_NODES = 160;
/** Sums carried at once by an innermost loop. With their factors, they must fit in sixteen registers. */
const SUMS_AT_ONCE = 9;
/** Larger bodies have enough to do at once already. */
const JAMMED_NODES = 120;

/** What the names of the kernel stand for in one copy of a loop's body. */
interface Copy {
  readonly outer?: Copy;
  readonly bindings: Map<string, string | Index>;
}

/**
 * Writes out short loops, and runs several iterations of an independent loop side by side
 * through the loops within it (unroll and jam), so that a value once loaded serves several sums.
 * In the result there are no sections, and no two declarations share a name.
 */
export function unroll(kernel: Kernel): Kernel {
  const unroller = new Unroller(new Map(kernel.tables.map((table) => [table.name, table])));
  return { ...kernel, body: unroller.block(kernel.body, [{ bindings: new Map() }]) };
}

class Unroller {
  private names = 0;

  constructor(private readonly tables: ReadonlyMap<string, Table>) {}

  /** Each statement once for every copy, but loops once for all. */
  block(body: readonly Statement[], copies: readonly Copy[]): Statement[] {
    return withoutSections(body).flatMap((statement) =>
      statement.kind === 'loop'
        ? this.loop(statement, copies)
        : copies.map((copy) => this.statement(statement, copy)),
    );
  }

  private loop(loop: Loop, copies: readonly Copy[]): Statement[] {
    const iterations = (count: number, first: number, terms: Index['terms'] = []): Statement[] => {
      const inner = (outer: Copy, k: number): Copy => ({
        outer,
        bindings: new Map([[loop.variable, { offset: first + k, terms }]]),
      });
      const all = copies.flatMap((outer) => Array.from({ length: count }, (_, k) => inner(outer, k)));
      return count === 0 ? [] : this.block(loop.body, all);
    };
    if (copies.length * nodesRun([loop]) <= UNROLLED_NODES) {
      return Array.from({ length: loop.count }, (_, k) => iterations(1, k)).flat();
    }
    const width = jamWidth(loop, copies.length);
    const count = Math.floor(loop.count / width);
    if (count < 2) return [...iterations(count * width, 0), ...iterations(loop.count % width, count * width)];
    const variable = this.fresh(loop.variable);
    return [
      { ...loop, variable, count, body: iterations(width, 0, [{ stride: width, of: variable }]) },
      ...iterations(loop.count % width, count * width),
    ];
  }

  private statement(statement: Statement, copy: Copy): Statement {
    if (statement.kind === 'store') {
      return {
        ...statement,
        target: this.entry(statement.target, copy),
        value: this.value(statement.value, copy),
      };
    }
    if (!('name' in statement)) return statement;
    const name = this.fresh(statement.name);
    copy.bindings.set(statement.name, name);
    return statement.kind === 'define'
      ? { ...statement, name, value: this.value(statement.value, copy) }
      : { ...statement, name };
  }

  private value(value: Value, copy: Copy): Value {
    return mapLeaves(value, (leaf) => {
      if (leaf.kind === 'variable') return { ...leaf, name: meaningOf(leaf.name, copy) as string };
      if (leaf.kind === 'dof') return { ...leaf, index: this.index(leaf.index, copy) };
      return leaf.kind === 'entry' ? this.entry(leaf, copy) : leaf;
    });
  }

  private entry(entry: Entry, copy: Copy): Entry {
    const indices = entry.indices.map((index) => this.index(index, copy));
    return { kind: 'entry', array: meaningOf(entry.array, copy) as string, indices };
  }

  private index(index: Index, copy: Copy): Index {
    return index.terms.reduce<Index>(
      (sum, { stride, of }) => {
        const part = this.factor(of, copy);
        return {
          offset: sum.offset + stride * part.offset,
          terms: [...sum.terms, ...part.terms.map((term) => ({ ...term, stride: stride * term.stride }))],
        };
      },
      { offset: index.offset, terms: [] },
    );
  }

  /** A look-up at a known place becomes the number that it finds. */
  private factor(of: string | Entry, copy: Copy): Index {
    const meaning = typeof of === 'string' ? meaningOf(of, copy) : this.entry(of, copy);
    if (typeof meaning !== 'string' && 'offset' in meaning) return meaning;
    if (typeof meaning === 'string' || meaning.indices.some((index) => index.terms.length > 0)) {
      return { offset: 0, terms: [{ stride: 1, of: meaning }] };
    }
    const { shape, values } = this.tables.get(meaning.array) as Table;
    const position = flatten(
      meaning.indices.map((index) => index.offset),
      shape,
    );
    return { offset: values[position], terms: [] };
  }

  private fresh(name: string): string {
    return `${name}.${this.names++}`;
  }
}

/** Tables, facets and the output stand for themselves. */
function meaningOf(name: string, copy: Copy | undefined): string | Index {
  return copy ? (copy.bindings.get(name) ?? meaningOf(name, copy.outer)) : name;
}

/** How many iterations to run side by side. The two innermost loops around a summation share the registers. */
function jamWidth(loop: Loop, copies: number): number {
  const inner = statementsIn(loop.body).filter((statement) => statement.kind === 'loop');
  const summations = inner.filter((candidate) => !candidate.independent);
  if (!loop.independent || summations.length === 0 || valuesIn(loop.body).length > JAMMED_NODES) return 1;
  const sums = Math.max(1, ...summations.map((summation) => entriesWritten(summation.body).length));
  const room = SUMS_AT_ONCE / (sums * copies);
  const levelsWithin = inner.filter(({ independent, body }) => independent && hasLoop(body)).length;
  if (levelsWithin > 1) return 1;
  return Math.max(1, Math.min(loop.count, Math.floor(levelsWithin === 1 ? Math.sqrt(room) : room)));
}

function hasLoop(body: readonly Statement[]): boolean {
  return statementsIn(body).some((statement) => statement.kind === 'loop');
}

/** The number of nodes that the statements would have with every loop written out. */
function nodesRun(body: readonly Statement[]): number {
  return withoutSections(body).reduce(
    (sum, statement) =>
      sum +
      (statement.kind === 'loop' ? statement.count * nodesRun(statement.body) : valuesIn([statement]).length),
    0,
  );
}
