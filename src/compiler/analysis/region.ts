import type { Domain } from '../../cells/domain';
import { orientationCount, orientedPoint } from '../../cells/orientation';
import type { Point, Polytope } from '../../cells/polytope';
import { entityMap, pointOnEntity, type ReferenceCell, referenceCell } from '../../cells/referenceCell';
import { dimensionOfKind, type IntegralKind, shapeOfKind, type Side } from '../../forms/loweredForm';
import type { Convention } from '../convention';
import type { FacetInput } from '../kernel/kernel';

/**
 * What a kernel integrates over: the reference cell, or a facet or vertex that its inputs choose. A view is a
 * vertex, or a facet in one orientation, numbered facet + orientation × (the number of facets). Tables have a row for
 * each view.
 */
export class Region {
  readonly cell: ReferenceCell;
  /** That of the rules. */
  readonly shape: Polytope;
  readonly sides: readonly Side[];
  /** The kernel's integer inputs, by side. A cell integral has none. */
  readonly inputs: readonly FacetInput[];
  private readonly dimension: number;
  private readonly entityCount: number;

  constructor(
    readonly domain: Domain,
    readonly kind: IntegralKind,
    private readonly convention: Convention,
  ) {
    const isInterior = kind === 'interior facet';
    const oriented = isInterior ? convention.orientedSides(domain) : [];
    this.cell = referenceCell(domain.cell, convention.numbering);
    this.shape = shapeOfKind(kind, domain.cell);
    this.dimension = dimensionOfKind(kind, this.cell.dimension);
    this.entityCount = this.cell.entities[this.dimension].length;
    this.sides = isInterior ? [0, 1] : [0];
    this.inputs = (kind === 'cell' ? [] : this.sides).map((side) => {
      const orientations = oriented.includes(side) ? orientationCount(this.shape) : 1;
      const name =
        (orientations > 1 ? 'view' : kind === 'vertex' ? kind : 'facet') + (isInterior ? side : '');
      return { name, count: this.entityCount * orientations };
    });
  }

  /** The cells themselves, for an integral over one of them within an integral over a facet. */
  wholeCell(): Region {
    return new Region(this.domain, 'cell', this.convention);
  }

  viewCount(side: Side): number {
    return this.inputs[side]?.count ?? 1;
  }

  /** The facet or vertex that a view shows. */
  entityOf(view: number): number {
    return view % this.entityCount;
  }

  /** Where the points of a rule lie in the cell. */
  pointsInView(view: number, points: readonly Point[]): readonly Point[] {
    if (this.kind === 'cell') return points;
    const map = entityMap(this.cell, { dimension: this.dimension, index: this.entityOf(view) });
    const orientation = Math.floor(view / this.entityCount);
    return points.map((point) => pointOnEntity(map, orientedPoint(this.shape, orientation, point)));
  }

  /** What ends the name of a quantity of one side. */
  suffix(side: Side): string {
    return this.kind === 'interior facet' ? ['_plus', '_minus'][side] : '';
  }
}
