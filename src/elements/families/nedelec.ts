import { latticeSize } from '../../cells/lattice';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { lagrangeWeights, tangentialMoments } from '../functionals';
import { trimmedSpace } from '../polynomialSpace';
import type { Family } from './family';

/** The rigid rotations about the origin. */
const PLANE_ROTATIONS = [([x, y]: Point) => [-y, x]];
const SPACE_ROTATIONS = [
  ([, y, z]: Point) => [0, -z, y],
  ([x, , z]: Point) => [z, 0, -x],
  ([x, y]: Point) => [-y, x, 0],
];

/** The first kind: Pₖ₋₁ᵈ + x × Pₖ₋₁ᵈ, with tangential moments against Pₖ₋ₑ on the entities of each dimension e. */
export const nedelec: Family = {
  mapping: 'covariant Piola',
  sobolevSpace: 'HCurl',
  lowestDegree: () => 1,
  dofsPerEntity: (e, _d, k) => e * latticeSize(e, k - e),
  space: (d, k) => trimmedSpace(d, k, d === 2 ? PLANE_ROTATIONS : SPACE_ROTATIONS),
  functionals: (cell, k) =>
    referenceCell(cell).entities.flatMap((_, e) =>
      e === 0 ? [] : tangentialMoments(cell, k, lagrangeWeights(e, k - e)),
    ),
};
