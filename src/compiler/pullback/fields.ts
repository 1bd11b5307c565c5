import { range } from '../../common/shape';
import { derivation } from '../../forms/scalar/derivative';
import type { Tabulator } from '../analysis/tabulator';
import { type Basis, basisSuffix, differentiated } from './basis';
import type { Definitions } from './definitions';
import type { Dofs, Factor, Graph, Node, Unknown } from './normalForm';

/** The functions of the point X of the reference cell, and their derivatives along its axes. */
export class Fields {
  /** ∂/∂Xₐ of any expression, for each axis a. */
  readonly derivatives: readonly ((node: Node) => Node)[];
  private readonly graph: Graph;
  private readonly constants = new Map<string, Node>();

  constructor(
    private readonly definitions: Definitions,
    private readonly tabulator: Tabulator,
    dimension: number,
  ) {
    this.graph = definitions.graph;
    this.derivatives = range(dimension).map((axis) =>
      derivation(this.graph, (unknown) => this.slopeOf(unknown, axis)),
    );
  }

  /** Σₖ dofs[k]·basisₖ(X). With a basis of degree 0 it is a constant of the cell, and so stays out of loops. */
  field(dofs: Dofs, basis: Basis): Node {
    if (basis.degree < 0) return this.graph.zero;
    const key = `${dofs.name} ${basis.key}`;
    if (basis.degree > 0 || dofs.element.rule)
      return this.graph.terminal(key, { kind: 'field', dofs, basis });
    if (!this.constants.has(key)) this.constants.set(key, this.constantField(dofs, basis));
    return this.constants.get(key) as Node;
  }

  argument(index: number, factor: Factor): Node {
    if (factor.basis.degree < 0) return this.graph.zero;
    const key = `argument ${index} ${factor.offset} ${factor.basis.key}`;
    return this.graph.terminal(key, { kind: 'argument', index, factor });
  }

  private slopeOf(unknown: Unknown, axis: number): Node | undefined {
    if (unknown.kind === 'field') return this.field(unknown.dofs, differentiated(unknown.basis, axis));
    if (unknown.kind !== 'argument') return undefined;
    const { index, factor } = unknown;
    return this.argument(index, { ...factor, basis: differentiated(factor.basis, axis) });
  }

  private constantField(dofs: Dofs, basis: Basis): Node {
    const { graph, definitions } = this;
    const terms = [...this.tabulator.ofConstant(basis)].flatMap((value, k) =>
      value ? [graph.scale(value, definitions.input(dofs.at(k)))] : [],
    );
    const name = dofs.name + (basisSuffix(basis) || '_value');
    return definitions.named(name, { ...dofs.notation, basis }, graph.sum(terms), false);
  }
}
