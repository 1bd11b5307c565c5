import { latticeSize } from '../../cells/lattice';
import { cellDimension, type Point, simplexOf } from '../../cells/polytope';
import { lagrangeWeights, tangentialMoments } from '../functionals';
import { trimmedSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** The rigid rotations about the origin. */
const PLANE_ROTATIONS = [([x, y]: Point) => [-y, x]];
const SPACE_ROTATIONS = [
  ([, y, z]: Point) => [0, -z, y],
  ([x, , z]: Point) => [z, 0, -x],
  ([x, y]: Point) => [-y, x, 0],
];

/** The first kind: Pₖ₋₁ᵈ + x × Pₖ₋₁ᵈ, with tangential moments against Pₖ₋ₑ on the entities of each dimension e. */
export const nedelec: Family = {
  name: 'Nedelec',
  title: 'Nédélec',
  symbol: 'N1curl',
  spellings: { form: ['Nedelec'], ufl: ['N1curl', 'Nedelec 1st kind H(curl)', 'N1E', 'RTE'] },
  countsFromZero: { symbol: 'Ned' },
  position: 9,
  summary: 'Vector fields in H(curl), of the first kind: the tangential component is continuous.',
  source: 'Nédélec (1980)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'covariant Piola',
  sobolevSpace: 'HCurl',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) =>
    `${polynomialsLatex(k - 1, cell)} + \\boldsymbol x${cell === 'triangle' ? `^\\perp ${polynomialsLatex(k - 1)}` : ` \\times ${polynomialsLatex(k - 1, cell)}`}`,
  dofsPerEntity: (entity, _cell, k) => cellDimension(entity) * latticeSize(entity, k - cellDimension(entity)),
  space: (cell, k) => trimmedSpace(cell, k, cell === 'triangle' ? PLANE_ROTATIONS : SPACE_ROTATIONS),
  functionals: (cell, k) =>
    cell.entities.flatMap((_, e) =>
      e === 0 ? [] : tangentialMoments(cell, k, lagrangeWeights(simplexOf(e), k - e)),
    ),
};
