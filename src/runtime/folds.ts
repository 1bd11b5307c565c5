/** Where a cell folds over, on a lattice that is fine enough to draw. */
import { type Domain, domainName, isAffine } from '../cells/domain';
import { latticePoints } from '../cells/lattice';
import { cellDimension, referenceCentroid } from '../cells/polytope';
import { BoundedCache } from '../common/boundedCache';
import { type CellGeometry, determinantRatio, mapAt, type MapAtPoint } from './cellGeometry';

/** Less than this part of the largest det J is rounding. */
const ROUNDING = 1e-12;

/** det J over a cell that folds. */
export interface Fold {
  /** The points are those of `latticePoints` with so many steps. */
  readonly steps: number;
  /** det J at each, to scale. It is positive on the larger part of the cell. */
  readonly values: readonly number[];
  readonly positions: readonly (readonly number[])[];
}

const lattices = new BoundedCache<MapAtPoint[]>(4);

/** These lattices hold the points that `faultOf` tries. */
function stepsOver({ cell, degree }: Domain): number {
  return cellDimension(cell) < 3 ? 18 : degree === 2 ? 8 : 6;
}

/** Undefined if det J keeps its sign. */
export function foldOf(cell: CellGeometry): Fold | undefined {
  const { domain } = cell;
  if (isAffine(domain)) return undefined;
  const steps = stepsOver(domain);
  const [centre, ...maps] = lattices.get(domainName(domain), () =>
    [referenceCentroid(domain.cell), ...latticePoints(domain.cell, steps)].map((point) =>
      mapAt(domain, point),
    ),
  );
  const jacobians = maps.map((map) => map.jacobian(cell));
  const largest = jacobians.reduce((a, b) => (Math.abs(b.detJ) > Math.abs(a.detJ) ? b : a));
  const atCentre = centre.jacobian(cell);
  // A quadrilateral whose sides cross may have no area at its centre.
  const standard = Math.abs(atCentre.detJ) > ROUNDING * Math.abs(largest.detJ) ? atCentre : largest;
  const scale = Math.abs(standard.detJ / largest.detJ);
  const ratios = jacobians.map(({ J }) => scale * determinantRatio(J, standard.K));
  const sign = ratios.reduce((sum, ratio) => sum + ratio) < 0 ? -1 : 1;
  const values = ratios.map((ratio) => (Math.abs(ratio) > ROUNDING ? sign * ratio : 0));
  if (!values.some((value) => value < 0)) return undefined;
  return { steps, values, positions: maps.map((map) => map.position(cell)) };
}
