import { nonIncidentVertices, referenceCell, type SimplexName } from '../../cells/referenceCell';
import { factorial } from '../../common/numbers';
import { range } from '../../common/shape';
import type { SimpleElement } from '../../elements/element';
import { type Jacobian, pushForward } from '../../elements/mapping';
import type { GeometricQuantity, IntegralKind, Side } from '../../forms/loweredForm';
import { entry, indexOf } from '../kernel/build';
import type { Kernel } from '../kernel/kernel';
import type { Definitions } from './definitions';
import type { Fields } from './fields';
import type { Graph, Node } from './normalForm';

/** The kernel's integer inputs, by side. */
export const FACET_INPUTS: Record<IntegralKind, Kernel['facets']> = {
  cell: [],
  'exterior facet': ['facet'],
  'interior facet': ['facet0', 'facet1'],
};

export function sideSuffix(kind: IntegralKind, side: Side): string {
  return kind === 'interior facet' ? ['_plus', '_minus'][side] : '';
}

/** The affine map x = x₀ + J X of one cell, and what follows from it. The kernel keeps only what it uses. */
export class CellMap implements Jacobian<Node> {
  readonly J: Node[][];
  readonly K: Node[][];
  readonly detJ: Node;
  readonly inverseDetJ: Node;
  /** The ratio of the cell's or the facet's measure to that of the reference simplex. */
  readonly scale: Node;
  private readonly graph: Graph;
  private readonly absDetJ: Node;
  private readonly normal: Node[] = [];
  private readonly axes: number[];

  constructor(
    private readonly definitions: Definitions,
    private readonly fields: Fields,
    private readonly cell: SimplexName,
    private readonly kind: IntegralKind,
    private readonly side: Side,
  ) {
    const graph = (this.graph = definitions.graph);
    const axes = (this.axes = range(referenceCell(cell).dimension));
    const matrix = (name: string, valueAt: (row: number, column: number) => Node): Node[][] =>
      axes.map((m) => axes.map((n) => this.define(`${name}_${m}${n}`, name, valueAt(m, n), `${m}${n}`)));

    const J = (this.J = matrix('J', (axis, a) =>
      definitions.input({ kind: 'edge', cell: side, vertex: a + 1, axis }),
    ));
    const cofactors = axes.length < 3 ? undefined : matrix('cofactor', (i, a) => cofactorOf(graph, J, i, a));
    const cofactor = (i: number, a: number): Node => cofactors?.[i][a] ?? cofactorOf(graph, J, i, a);
    this.detJ = this.define(
      'detJ',
      '\\det J',
      graph.sum(axes.map((a) => graph.multiply(cofactor(0, a), J[0][a]))),
    );
    this.inverseDetJ = this.define('inv_detJ', '(\\det J)^{-1}', graph.divide(graph.one, this.detJ));
    this.K = matrix('K', (a, i) => graph.multiply(cofactor(i, a), this.inverseDetJ));
    this.scale = this.absDetJ = this.define(
      'abs_detJ',
      '\\lvert\\det J\\rvert',
      graph.call('abs', this.detJ),
    );
    if (kind === 'cell') return;

    // With λ the barycentric coordinate that vanishes on the facet, −∇λ points outwards and 1/|∇λ| is the height.
    const outward = this.outwardGradient().map((value, i) => this.define(`outward_${i}`, 'N', value));
    const length = this.define('inv_height', '\\lvert N\\rvert', this.norm(outward));
    this.normal = outward.map((value, i) => this.define(`n_${i}`, 'n', graph.divide(value, length), `${i}`));
    this.scale =
      axes.length === 1
        ? graph.one
        : this.define('facet_scale', '\\det J_F', graph.multiply(this.absDetJ, length));
  }

  /** A physical component of a function in an element, given its reference components. */
  pushedForward(element: SimpleElement, component: number, reference: (component: number) => Node): Node {
    const { graph } = this;
    const { scale, matrix } = pushForward(graph, element.mapping, element.valueSize, this);
    const terms = matrix[component].map((weight, k) =>
      weight === graph.zero ? weight : graph.multiply(weight, reference(k)),
    );
    return graph.multiply(scale, graph.sum(terms));
  }

  /** A physical derivative of any expression, with `orders[i]` along axis i: ∂/∂xᵢ = Σₐ Kₐᵢ ∂/∂Xₐ. */
  derivative(node: Node, orders: readonly number[]): Node {
    const { graph, fields, K } = this;
    let result = node;
    orders.forEach((order, i) => {
      for (let done = 0; done < order && result !== graph.zero; done++)
        result = graph.sum(fields.derivatives.map((partial, a) => graph.multiply(K[a][i], partial(result))));
    });
    return result;
  }

  quantity(name: Exclude<GeometricQuantity, 'coordinate'>, component: number): Node {
    if (name === 'facet normal') return this.normal[component];
    const { axes, graph } = this;
    const edge = (from: number, to: number): Node[] =>
      this.J.map((row) => (from ? graph.subtract(row[to - 1], row[from - 1]) : row[to - 1]));
    const measure = (scale: Node, dimension: number): Node =>
      graph.divide(scale, graph.number(factorial(dimension)));
    if (name === 'cell volume')
      return this.define('volume', '\\lvert T\\rvert', measure(this.absDetJ, axes.length));
    if (name === 'facet area')
      return this.define('area', '\\lvert F\\rvert', measure(this.scale, axes.length - 1));
    const length = (from: number, to: number): Node =>
      this.define(`length_${from}${to}`, 'e', this.norm(edge(from, to)));
    if (name === 'cell diameter') {
      const lengths = referenceCell(this.cell).entities[1].map(([from, to]) => length(from, to));
      return this.define(
        'diameter',
        'h',
        lengths.reduce((a, b) => graph.call('max', a, b)),
      );
    }
    // The circumcentre x₀ + c is as far from vertex a + 1 as from vertex 0: (Jᵀc)ₐ = |edge a|²/2.
    const squares = axes.map((a) => length(0, a + 1)).map((value) => graph.multiply(value, value));
    const twiceCentre = axes.map((i) =>
      this.define(`centre_${i}`, 'c', graph.sum(axes.map((a) => graph.multiply(this.K[a][i], squares[a])))),
    );
    return this.define('circumradius', 'R', graph.scale(0.5, this.norm(twiceCentre)));
  }

  private norm(vector: readonly Node[]): Node {
    const { graph } = this;
    return graph.call('sqrt', graph.sum(vector.map((x) => graph.multiply(x, x))));
  }

  private outwardGradient(): Node[] {
    const { graph, definitions } = this;
    const { dimension, entities } = referenceCell(this.cell);
    const rows = entities[dimension - 1].map((facet) => {
      const [opposite] = nonIncidentVertices(dimension + 1, facet);
      return this.axes.map((a) => (opposite === 0 ? 1 : opposite === a + 1 ? -1 : 0));
    });
    const table = definitions.declarations.table({
      name: 'reference_normals',
      description: 'An outward normal of each facet of the reference cell',
      shape: [dimension + 1, dimension],
      values: Float64Array.from(rows.flat()),
    });
    const facet = indexOf(FACET_INPUTS[this.kind][this.side]);
    return this.axes.map((i) =>
      graph.sum(
        this.axes.map((a) => graph.multiply(this.K[a][i], definitions.input(entry(table, facet, a)))),
      ),
    );
  }

  private define(name: string, latex: string, value: Node, subscript?: string): Node {
    const notation = { name: { latex }, subscript, side: this.side };
    return this.definitions.named(name + sideSuffix(this.kind, this.side), notation, value, true);
  }
}

function cofactorOf(graph: Graph, J: Node[][], i: number, a: number): Node {
  if (J.length === 1) return graph.one;
  if (J.length === 2) return i === a ? J[1 - i][1 - a] : graph.negate(J[1 - i][1 - a]);
  const product = (m: number, n: number): Node =>
    graph.multiply(J[(i + 1) % 3][(a + m) % 3], J[(i + 2) % 3][(a + n) % 3]);
  return graph.subtract(product(1, 2), product(2, 1));
}
