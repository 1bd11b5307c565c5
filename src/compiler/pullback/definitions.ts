import type { QuadratureRule } from '../../cells/quadratureRule';
import { entry } from '../kernel/build';
import type { Declarations } from '../kernel/declarations';
import type { Statement, Value } from '../kernel/kernel';
import type { ScalarWriter } from '../layout/scalars';
import type { Graph, Named, Node } from './normalForm';

/** An array that is filled before the loops over points: by some statements, or with an integral over the cell or its facet. */
export type Preparation = {
  /** It runs after the constants with lower ids, which are all that it can need, and before those that read it. */
  readonly position: number;
} & (
  | { readonly kind: 'statements'; write(scalars: ScalarWriter): Statement[] }
  | {
      readonly kind: 'cell' | 'facet';
      readonly array: string;
      readonly integrand: Node;
      readonly rule: QuadratureRule;
    }
);

/** The inputs of a kernel, and the quantities and arrays that it computes from them under names of their own. */
export class Definitions {
  readonly preparations: Preparation[] = [];
  private readonly integrals = new Map<string, Node>();

  constructor(
    readonly graph: Graph,
    readonly declarations: Declarations,
  ) {}

  input(value: Value): Node {
    if (value.kind === 'number') return this.graph.number(value.value);
    return this.graph.terminal(JSON.stringify(value), { kind: 'input', value }, false);
  }

  /** Gives an expression a name. One that has a name already takes the new one instead. */
  named(named: Named, definition: Node): Node {
    if (definition.kind === 'number') return definition;
    const unnamed = definition.kind === 'terminal' ? (definition.operands[0] ?? definition) : definition;
    return this.graph.abbreviation(`${named.name} = ${unnamed.id}`, { kind: 'named', ...named }, unnamed);
  }

  prepare(write: (scalars: ScalarWriter) => Statement[]): void {
    this.preparations.push({ kind: 'statements', position: this.graph.nodeCount, write });
  }

  /** The constant Σ weight·integrand over the points of a rule. */
  integral(kind: 'cell' | 'facet', integrand: Node, rule: QuadratureRule): Node {
    const key = `${kind} ${integrand.id}`;
    if (!this.integrals.has(key)) {
      const array = this.declarations.numbered(`${kind}_sum`);
      this.preparations.push({ kind, position: this.graph.nodeCount, array, integrand, rule });
      this.integrals.set(key, this.input(entry(array, 0)));
    }
    return this.integrals.get(key) as Node;
  }
}
