import type { Domain } from '../../cells/domain';
import { orientationCount, orientedPoint } from '../../cells/orientation';
import { facetShape, type Point, type Polytope } from '../../cells/polytope';
import { entityMap, pointOnEntity, type ReferenceCell, referenceCell } from '../../cells/referenceCell';
import type { IntegralKind, Side } from '../../forms/loweredForm';
import type { Convention } from '../convention';
import type { FacetInput } from '../kernel/kernel';

/**
 * What a kernel integrates over: the reference cell, or a facet that its inputs choose. A view is a facet in one
 * orientation, numbered facet + orientation × (the number of facets). Tables have a row for each view.
 */
export class Region {
  readonly cell: ReferenceCell;
  /** That of the rules. */
  readonly shape: Polytope;
  readonly sides: readonly Side[];
  /** The kernel's integer inputs, by side. A cell integral has none. */
  readonly inputs: readonly FacetInput[];

  constructor(
    readonly domain: Domain,
    readonly kind: IntegralKind,
    private readonly convention: Convention,
  ) {
    const isInterior = kind === 'interior facet';
    const oriented = isInterior ? convention.orientedSides(domain) : [];
    this.cell = referenceCell(domain.cell, convention.numbering);
    this.shape = kind === 'cell' ? domain.cell : facetShape(domain.cell);
    this.sides = isInterior ? [0, 1] : [0];
    this.inputs = (kind === 'cell' ? [] : this.sides).map((side) => {
      const orientations = oriented.includes(side) ? orientationCount(this.shape) : 1;
      const name = (orientations > 1 ? 'view' : 'facet') + (isInterior ? side : '');
      return { name, count: this.cell.facets.length * orientations };
    });
  }

  /** The cells themselves, for an integral over one of them within an integral over a facet. */
  wholeCell(): Region {
    return new Region(this.domain, 'cell', this.convention);
  }

  viewCount(side: Side): number {
    return this.inputs[side]?.count ?? 1;
  }

  facetOf(view: number): number {
    return view % this.cell.facets.length;
  }

  /** Where the points of a rule lie in the cell. */
  pointsInView(view: number, points: readonly Point[]): readonly Point[] {
    if (this.kind === 'cell') return points;
    const map = entityMap(this.cell, { dimension: this.cell.dimension - 1, index: this.facetOf(view) });
    const orientation = Math.floor(view / this.cell.facets.length);
    return points.map((point) => pointOnEntity(map, orientedPoint(this.shape, orientation, point)));
  }

  /** What ends the name of a quantity of one side. */
  suffix(side: Side): string {
    return this.kind === 'interior facet' ? ['_plus', '_minus'][side] : '';
  }
}
