/**
 * A field gives values only, so a derivative dof is first taken of a polynomial that interpolates it on the cell. That
 * is repeated on copies of the cell that shrink by halves towards the dof's point, and Richardson's extrapolation takes
 * the limit. The field is never evaluated outside the cell.
 */
import { type Point, referenceCentroid } from '../../cells/polytope';
import { BoundedCache } from '../../common/boundedCache';
import { largestMagnitude } from '../../common/numbers';
import { combination, difference } from '../../common/vectors';
import { noDerivativeHere } from '../../diagnostics/catalogue/derivativeDofs';
import { fail } from '../../diagnostics/diagnostic';
import { referenceNodes } from '../../elements/coordinateElement';
import type { Leaf } from '../../elements/element';
import { derivativeOrder } from '../../elements/functional';
import { samplingElement } from '../../elements/samplingElement';
import { type CellGeometry, mapAt, toPhysical } from '../../runtime/cellGeometry';
import { interpolator } from '../../runtime/interpolator';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { MeshField } from './meshField';

/** The error of a value of the field, as a share of the largest. */
const ROUNDING = 1e-14;
/** The cell shrinks no further once that has amplified rounding by two to this power. */
const MOST_BITS_LOST = 12;

/** Gives some derivative dofs of a leaf on a cell, as the cell itself orients them. */
export type DerivativeDofs = (cell: number, dofs: readonly number[]) => number[];

/** Each dof is right but for rounding, or it is an error. `cells` are those that will be asked for. */
export function derivativeDofs(
  mesh: Mesh,
  { element, valueOffset }: Leaf,
  field: MeshField,
  cells: Iterable<number>,
): DerivativeDofs {
  const { domain, functionals } = element;
  const { points, dofsOf } = interpolator(element);
  const { degree } = samplingElement(element);
  const centre = mapAt(domain, referenceCentroid(mesh.cell));
  let size = 0;
  const ownPart = (value: readonly number[]): number[] => {
    const part = value.slice(valueOffset, valueOffset + element.valueSize);
    size = Math.max(size, largestMagnitude(part));
    return part;
  };
  // Where the field is nearly zero, its rounding errors are still those of its size elsewhere.
  const atCentres = field([referenceCentroid(mesh.cell)]);
  for (const cell of cells) ownPart(atCentres(cell, 0, centre.position(geometryOf(mesh, cell))));

  const copies = new BoundedCache<ShrunkenCopy>(1000);
  const copyOf = (target: Point, halvings: number): ShrunkenCopy =>
    copies.get(`${target} ${halvings}`, () => {
      const shrink = (point: Point): Point =>
        combination(target, [2 ** -halvings], [difference(point, target)]);
      const nodes = referenceNodes(domain).map((node) => mapAt(domain, shrink(node)));
      return {
        of: (whole) => ({ domain, nodes: nodes.map((node) => node.position(whole)) }),
        valueAt: field(points.map(shrink)),
      };
    });

  return (cell, dofs) => {
    const geometry = geometryOf(mesh, cell);
    const inverseThickness = Math.hypot(...centre.jacobian(geometry).K.flat());
    const estimates = new Map<string, Float64Array[]>();
    return dofs.map((dof) => {
      const { location } = functionals[dof];
      const isAlike = (other: number): boolean =>
        dofs.includes(other) && String(functionals[other].location) === String(location);
      const known = estimates.get(String(location)) ?? [];
      estimates.set(String(location), known);
      const estimate = (halvings: number): number => {
        const { of, valueAt } = copyOf(location, halvings);
        known[halvings] ??= dofsOf(of(geometry), (x, point) => ownPart(valueAt(cell, point, x)), isAlike);
        return known[halvings][dof];
      };
      const order = derivativeOrder(functionals[dof]);
      // By Markov's inequality, each derivative amplifies an error by about twice the square of the degree.
      const noise = (halvings: number): number =>
        ROUNDING * size * (2 * degree ** 2 * inverseThickness * 2 ** halvings) ** order;
      return (
        limitOf(estimate, noise, degree + 1 - order, MOST_BITS_LOST / order) ??
        fail(noDerivativeHere(toPhysical(geometry, location)))
      );
    });
  };
}

interface ShrunkenCopy {
  readonly of: (whole: CellGeometry) => CellGeometry;
  readonly valueAt: ReturnType<MeshField>;
}

/**
 * The limit of estimates whose error at step n is a series in 2⁻ⁿ that starts at a power. Nothing if no two extrapolations
 * come to agree within the noise.
 */
function limitOf(
  estimate: (step: number) => number,
  noise: (step: number) => number,
  power: number,
  lastStep: number,
): number | undefined {
  let before = [estimate(0)];
  let best = { value: NaN, change: Infinity };
  for (let step = 1; step <= lastStep; step++) {
    const row = [estimate(step)];
    before.forEach((coarser, k) => {
      const change = row[k] - coarser;
      row.push(row[k] + change / (2 ** (power + k) - 1));
      if (Math.abs(change) < best.change) best = { value: row[k + 1], change: Math.abs(change) };
    });
    if (best.change <= noise(step)) return best.value;
    before = row;
  }
  return undefined;
}
