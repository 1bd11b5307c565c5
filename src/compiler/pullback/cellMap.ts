/**
 * Geometry as a field. The map x(X) from the reference cell is a function in the coordinate element, and J is its
 * reference gradient. On an affine cell that has degree 0, so J and all that follows from it are constants of the
 * cell. Nothing else sets affine cells apart.
 */
import { isManifold } from '../../cells/domain';
import { isSimplex, referenceCentroid } from '../../cells/polytope';
import { outwardNormal } from '../../cells/referenceCell';
import { lazy } from '../../common/lazy';
import { range } from '../../common/shape';
import type { SimpleElement } from '../../elements/element';
import { jacobianOf, type Namer } from '../../elements/jacobian';
import { type Jacobian, pushForward } from '../../elements/mapping';
import type { Side } from '../../forms/loweredForm';
import type { Region } from '../analysis/region';
import { declareArray, entry, indexOf, literal, plus, store } from '../kernel/build';
import type { Value } from '../kernel/kernel';
import { componentBasis } from './basis';
import type { Definitions } from './definitions';
import type { Fields } from './fields';
import type { Dofs, Graph, Named, Node } from './normalForm';

const SYMBOLS: Record<Parameters<Namer<Node>>[0], string> = {
  cofactor: '\\operatorname{cof}',
  cross: '\\nu',
  cell_normal: '\\hat\\nu',
  detJ: '\\det J',
  inv_detJ: '(\\det J)^{-1}',
  K: 'K',
};

/** The map of the cell on one side, and what follows from it. The kernel keeps only what it uses. */
export class CellMap {
  readonly jacobian: Jacobian<Node>;
  /** The ratio of the measure on the cell to that on the reference cell: |det J|. */
  readonly cellScale: Node;
  /** Nanson's formula: if N̂ is the outward normal of the reference facet, Kᵀ N̂ |det J| is that of its image, to scale. */
  readonly facet = lazy((): { normal: Node[]; scale: Node } => {
    const { graph, region } = this;
    const outward = this.outward().map((value, i) => this.define(`outward_${i}`, 'N', value, `${i}`));
    const length = this.define('outward_length', '\\lvert N\\rvert', this.norm(outward));
    const estimate = region.domain.degree;
    const normal = outward.map((value, i) =>
      this.define(`n_${i}`, 'n', graph.divide(value, length), `${i}`, { estimate }),
    );
    const dimension = region.cell.dimension - 1;
    const scale = dimension === 0 ? graph.one : graph.multiply(this.cellScale, length);
    return {
      normal,
      scale: this.define('facet_scale', '\\det J_F', scale, undefined, {
        estimate: this.scaleEstimate(dimension),
      }),
    };
  });

  private readonly graph: Graph;
  private readonly coordinates: readonly (() => Dofs)[];
  /** x(X) − x(0). Its dofs are small however far the cell is from the origin, so its derivatives lose no digits. */
  private readonly displacement: readonly Node[];

  constructor(
    private readonly definitions: Definitions,
    readonly fields: Fields,
    readonly region: Region,
    readonly element: SimpleElement,
    readonly side: Side,
  ) {
    const graph = (this.graph = definitions.graph);
    const axes = range(region.domain.geometricDimension);
    this.coordinates = axes.map((axis) =>
      lazy(() =>
        this.nodeDofs('node', axis, (node) =>
          node ? plus(this.origin(axis), this.offset(node, axis)) : this.origin(axis),
        ),
      ),
    );
    this.displacement = axes.map((axis) => {
      const dofs = { isGeometry: true, ...this.nodeDofs('offset', axis, (node) => this.offset(node, axis)) };
      return fields.field(dofs, componentBasis(element, side, 0));
    });
    const J = this.displacement.map((x, i) =>
      fields.derivatives.map((partial, a) => this.define(`J_${i}${a}`, 'J', partial(x), `${i}${a}`)),
    );
    this.jacobian = jacobianOf(graph, J, (name, value, indices) =>
      this.define(
        [name, indices.join('')].filter(Boolean).join('_'),
        SYMBOLS[name],
        value,
        indices.join('') || undefined,
      ),
    );
    const { detJ } = this.jacobian;
    const estimate = this.scaleEstimate(region.cell.dimension);
    // On a cell that does not fold over, det J keeps its sign, and so its magnitude is a polynomial too.
    const sign = lazy(() => graph.call('sign', fields.valueAt(detJ, referenceCentroid(region.domain.cell))));
    this.cellScale = isManifold(region.domain)
      ? this.define('cell_scale', '\\det J', detJ, undefined, { estimate })
      : this.define('abs_detJ', '\\lvert\\det J\\rvert', graph.call('abs', detJ), undefined, {
          estimate,
          magnitudeOf: { value: detJ, sign },
        });
  }

  /** The ratio of the measure of the integral to that of its reference cell. */
  get scale(): Node {
    if (this.region.kind === 'vertex') return this.graph.one;
    return this.region.kind === 'cell' ? this.cellScale : this.facet().scale;
  }

  /** The dofs of one coordinate, as a function. */
  coordinate(axis: number): Dofs {
    return this.coordinates[axis]();
  }

  coordinateDerivative(axis: number, axes: readonly number[]): Node {
    return this.derivative(this.displacement[axis], axes);
  }

  /** The vector from one vertex to another. */
  edge(from: number, to: number): Node[] {
    const at = (vertex: number, axis: number): Node => this.definitions.input(this.offset(vertex, axis));
    return this.displacement.map((_, axis) => this.graph.subtract(at(to, axis), at(from, axis)));
  }

  /** A physical component of a function in an element, given its reference components. */
  pushedForward(element: SimpleElement, component: number, reference: (component: number) => Node): Node {
    const { graph } = this;
    const { scale, matrix } = pushForward(graph, element.mapping, element.referenceSize, this.jacobian);
    const terms = matrix[component].map((weight, k) =>
      weight === graph.zero ? weight : graph.multiply(weight, reference(k)),
    );
    return graph.multiply(scale, graph.sum(terms));
  }

  /**
   * A physical derivative of any expression, along one axis after another: ∂/∂xᵢ = Σₐ Kₐᵢ ∂/∂Xₐ. On a manifold that
   * is the tangential derivative.
   */
  derivative(node: Node, axes: readonly number[]): Node {
    const { graph, fields, jacobian } = this;
    return axes.reduce(
      (value, i) =>
        graph.sum(fields.derivatives.map((partial, a) => graph.multiply(jacobian.K[a][i], partial(value)))),
      node,
    );
  }

  norm(vector: readonly Node[]): Node {
    const { graph } = this;
    return graph.sqrt(graph.sum(vector.map((x) => graph.multiply(x, x))));
  }

  define(name: string, latex: string, value: Node, subscript?: string, facts: Partial<Named> = {}): Node {
    const notation = { name: { latex }, subscript, side: this.side };
    return this.definitions.named(
      { name: name + this.region.suffix(this.side), notation, isGeometry: true, ...facts },
      value,
    );
  }

  private origin(axis: number): Value {
    return { kind: 'origin', cell: this.side, axis };
  }

  private offset(node: number, axis: number): Value {
    return node ? { kind: 'offset', cell: this.side, node, axis } : literal(0);
  }

  private nodeDofs(prefix: string, axis: number, given: (node: number) => Value): Dofs {
    const { element, side, definitions } = this;
    const name = definitions.declarations.name(`${prefix}_${'xyz'[axis]}${this.region.suffix(side)}`);
    definitions.prepare(() => [
      declareArray(name, [element.dimension]),
      ...range(element.dimension).map((node) => store(entry(name, node), '=', given(node))),
    ]);
    const notation = { name: { latex: 'x' }, subscript: `${axis}`, side };
    return { name, notation, element, given, at: (index) => entry(name, index) };
  }

  /** Kᵀ N̂ */
  private outward(): Node[] {
    const { graph, definitions, region, side } = this;
    const views = range(region.viewCount(side));
    const table = definitions.declarations.table({
      name: 'reference_normals',
      description: 'An outward normal of each facet of the reference cell',
      shape: [views.length, region.cell.dimension],
      values: Float64Array.from(views.flatMap((view) => outwardNormal(region.cell, region.entityOf(view)))),
    });
    const normal = range(region.cell.dimension).map((a) =>
      definitions.input(entry(table, indexOf(region.inputs[side].name), a)),
    );
    return this.displacement.map((_, i) =>
      graph.sum(normal.map((along, a) => graph.multiply(this.jacobian.K[a][i], along))),
    );
  }

  /** The degree that UFL gives the measure of an entity: that of a determinant, or of the root of one, which adds two. */
  private scaleEstimate(dimension: number): number {
    const { cell, degree, geometricDimension } = this.region.domain;
    const ofDeterminant = dimension * (isSimplex(cell) ? degree - 1 : degree);
    return dimension === geometricDimension ? ofDeterminant : 2 * ofDeterminant + 2;
  }
}
