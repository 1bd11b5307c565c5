import { type Point, referenceCentroid } from '../../cells/polytope';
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
  private readonly atPoints = new Map<string, (node: Node) => Node>();
  private readonly constants = new Map<string, Node>();

  constructor(
    private readonly definitions: Definitions,
    readonly tabulator: Tabulator,
  ) {
    this.graph = definitions.graph;
    this.derivatives = range(tabulator.region.cell.dimension).map((axis) =>
      derivation(this.graph, (unknown) => this.slopeOf(unknown, axis)),
    );
  }

  /** Σₖ dofs[k]·basisₖ(X). With a basis of degree 0 it is a constant of the cell, and so stays out of loops. */
  field(dofs: Dofs, basis: Basis): Node {
    if (basis.degree < 0) return this.graph.zero;
    const key = `${dofs.name} ${basis.key}`;
    if (basis.degree > 0 || dofs.element.rule || dofs.element.livesOnFacets)
      return this.graph.terminal(key, { kind: 'field', dofs, basis });
    if (!this.constants.has(key)) this.constants.set(key, this.constantField(dofs, basis));
    return this.constants.get(key) as Node;
  }

  argument(index: number, factor: Factor): Node {
    if (factor.basis.degree < 0) return this.graph.zero;
    const key = `argument ${index} ${factor.offset} ${factor.basis.key}`;
    return this.graph.terminal(key, { kind: 'argument', index, factor });
  }

  /** An expression without arguments at one point, which is a constant of the cell. */
  valueAt(root: Node, point: Point): Node {
    const atPoint =
      this.atPoints.get(String(point)) ??
      this.graph.pass((node, operands) => {
        if (!node.varies) return node;
        if (node.kind !== 'terminal') return this.graph.rebuild(node, operands);
        return node.terminal.kind === 'field'
          ? this.fieldAt(node.terminal.dofs, node.terminal.basis, point)
          : operands[0];
      });
    this.atPoints.set(String(point), atPoint);
    return atPoint(root);
  }

  private slopeOf(unknown: Unknown, axis: number): Node | undefined {
    if (unknown.kind === 'field') return this.field(unknown.dofs, differentiated(unknown.basis, axis));
    if (unknown.kind !== 'argument') return undefined;
    const { index, factor } = unknown;
    return this.argument(index, { ...factor, basis: differentiated(factor.basis, axis) });
  }

  private constantField(dofs: Dofs, basis: Basis): Node {
    const name = dofs.name + (basisSuffix(basis) || '_value');
    const value = this.fieldAt(dofs, basis, referenceCentroid(dofs.element.cell));
    return this.definitions.named({ name, notation: { basis, ...dofs.notation }, isGeometry: false }, value);
  }

  private fieldAt(dofs: Dofs, basis: Basis, point: Point): Node {
    const { graph, definitions } = this;
    const terms = [...this.tabulator.atPoint(basis, point)].flatMap((value, k) =>
      value ? [graph.scale(value, definitions.input(dofs.given?.(k) ?? dofs.at(k)))] : [],
    );
    return graph.sum(terms);
  }
}
