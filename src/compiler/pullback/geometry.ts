import { nonIncidentVertices, referenceCell, type SimplexName } from '../../cells/referenceCell';
import { factorial } from '../../common/numbers';
import { range } from '../../common/shape';
import type { GeometricQuantity, IntegralKind, Side } from '../../forms/loweredForm';
import { entry, indexOf, literal, negate, over, plus, times, total } from '../kernel/build';
import type { Kernel, Value } from '../kernel/kernel';
import { type CellConstants, valueOfConstant as valueOf } from './cellConstants';
import type { Node } from './normalForm';

/** The kernel's integer inputs, by side. */
export const FACET_INPUTS: Record<IntegralKind, Kernel['facets']> = {
  cell: [],
  'exterior facet': ['facet'],
  'interior facet': ['facet0', 'facet1'],
};

export function sideSuffix(kind: IntegralKind, side: Side): string {
  return kind === 'interior facet' ? ['_plus', '_minus'][side] : '';
}

const call = (name: 'abs' | 'sqrt' | 'max', ...operands: Value[]): Value => ({
  kind: 'call',
  name,
  operands,
});
const norm = (vector: Value[]): Value => call('sqrt', total(vector.map((x) => times(x, x))));

/** The affine map x = x₀ + J X of one cell, and what follows from it. The kernel keeps only what it uses. */
export class CellGeometry {
  /** ∂xᵢ/∂Xₐ */
  readonly J: Node[][];
  /** The inverse of J: ∂Xₐ/∂xᵢ */
  readonly K: Node[][];
  readonly inverseDetJ: Node;
  /** The ratio of the cell's or the facet's measure to that of the reference simplex. */
  readonly scale: Node;
  private readonly absDetJ: Node;
  private readonly normal: Node[] = [];
  private readonly axes: number[];
  private readonly sizes = new Map<GeometricQuantity, Node>();

  constructor(
    private readonly constants: CellConstants,
    private readonly cell: SimplexName,
    private readonly kind: IntegralKind,
    private readonly side: Side,
  ) {
    const axes = (this.axes = range(referenceCell(cell).dimension));
    const matrix = (name: string, valueAt: (row: number, column: number) => Value): Node[][] =>
      axes.map((m) => axes.map((n) => this.define(`${name}_${m}${n}`, name, valueAt(m, n), `${m}${n}`)));

    this.J = matrix('J', (axis, a) => ({ kind: 'edge', cell: side, vertex: a + 1, axis }));
    const J = this.J.map((row) => row.map(valueOf));
    const cofactors = axes.length < 3 ? undefined : matrix('cofactor', (i, a) => cofactorOf(J, i, a));
    const cofactor = (i: number, a: number): Value =>
      cofactors ? valueOf(cofactors[i][a]) : cofactorOf(J, i, a);
    const detJ = valueOf(
      this.define('detJ', '\\det J', total(axes.map((a) => times(cofactor(0, a), J[0][a])))),
    );
    this.inverseDetJ = this.define('inv_detJ', '(\\det J)^{-1}', over(literal(1), detJ));
    this.K = matrix('K', (a, i) => times(cofactor(i, a), valueOf(this.inverseDetJ)));
    this.scale = this.absDetJ = this.define('abs_detJ', '\\lvert\\det J\\rvert', call('abs', detJ));
    if (kind === 'cell') return;

    // With λ the barycentric coordinate that vanishes on the facet, −∇λ points outwards and 1/|∇λ| is the height.
    const outward = this.outwardGradient().map((value, i) =>
      valueOf(this.define(`outward_${i}`, 'N', value)),
    );
    const length = valueOf(this.define('inv_height', '\\lvert N\\rvert', norm(outward)));
    this.normal = outward.map((value, i) => this.define(`n_${i}`, 'n', over(value, length), `${i}`));
    this.scale =
      axes.length === 1
        ? constants.graph.one
        : this.define('facet_scale', '\\det J_F', times(valueOf(this.absDetJ), length));
  }

  quantity(name: Exclude<GeometricQuantity, 'coordinate'>, component: number): Node {
    if (name === 'facet normal') return this.normal[component];
    if (!this.sizes.has(name)) this.sizes.set(name, this.size(name));
    return this.sizes.get(name) as Node;
  }

  private size(name: GeometricQuantity): Node {
    const { axes } = this;
    const edge = (from: number, to: number): Value[] =>
      this.J.map((row) =>
        from ? plus(valueOf(row[to - 1]), negate(valueOf(row[from - 1]))) : valueOf(row[to - 1]),
      );
    const measure = (scale: Node, dimension: number): Value =>
      over(valueOf(scale), literal(factorial(dimension)));
    if (name === 'cell volume')
      return this.define('volume', '\\lvert T\\rvert', measure(this.absDetJ, axes.length));
    if (name === 'facet area')
      return this.define('area', '\\lvert F\\rvert', measure(this.scale, axes.length - 1));
    const length = (from: number, to: number): Value =>
      valueOf(this.define(`length_${from}${to}`, 'e', norm(edge(from, to))));
    if (name === 'cell diameter') {
      const lengths = referenceCell(this.cell).entities[1].map(([from, to]) => length(from, to));
      return this.define(
        'diameter',
        'h',
        lengths.reduce((a, b) => call('max', a, b)),
      );
    }
    // The circumcentre x₀ + c is as far from vertex a + 1 as from vertex 0: (Jᵀc)ₐ = |edge a|²/2.
    const squares = axes.map((a) => length(0, a + 1)).map((value) => times(value, value));
    const twiceCentre = axes.map((i) =>
      valueOf(
        this.define(`centre_${i}`, 'c', total(axes.map((a) => times(valueOf(this.K[a][i]), squares[a])))),
      ),
    );
    return this.define('circumradius', 'R', times(literal(0.5), norm(twiceCentre)));
  }

  private outwardGradient(): Value[] {
    const { dimension, entities } = referenceCell(this.cell);
    const rows = entities[dimension - 1].map((facet) => {
      const [opposite] = nonIncidentVertices(dimension + 1, facet);
      return this.axes.map((a) => (opposite === 0 ? 1 : opposite === a + 1 ? -1 : 0));
    });
    const table = this.constants.declarations.table({
      name: 'reference_normals',
      description: 'An outward normal of each facet of the reference cell',
      shape: [dimension + 1, dimension],
      values: Float64Array.from(rows.flat()),
    });
    const facet = indexOf(FACET_INPUTS[this.kind][this.side]);
    return this.axes.map((i) =>
      total(this.axes.map((a) => times(valueOf(this.K[a][i]), entry(table, facet, a)))),
    );
  }

  private define(name: string, latex: string, value: Value, subscript?: string): Node {
    const notation = { name: { latex }, subscript, side: this.side };
    return this.constants.define('geometry', name + sideSuffix(this.kind, this.side), notation, value);
  }
}

function cofactorOf(J: Value[][], i: number, a: number): Value {
  if (J.length === 1) return literal(1);
  if (J.length === 2) return i === a ? J[1 - i][1 - a] : negate(J[1 - i][1 - a]);
  const product = (m: number, n: number): Value =>
    times(J[(i + 1) % 3][(a + m) % 3], J[(i + 2) % 3][(a + n) % 3]);
  return plus(product(1, 2), negate(product(2, 1)));
}
