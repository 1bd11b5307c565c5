import { latticePoints, latticeSize } from '../../cells/lattice';
import { SIMPLEX_NAMES } from '../../cells/polytope';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** Pₖ, with the values at equispaced points. All belong to the cell, so neighbours share none. */
export const discontinuousLagrange: Family = {
  name: 'Discontinuous Lagrange',
  symbol: 'DG',
  spellings: { form: ['Discontinuous Lagrange', 'DG'], ufl: ['DP'] },
  position: 3,
  summary: 'Scalar polynomials on each cell, from degree 0, with no continuity between cells.',
  source: 'Reed and Hill (1973)',
  cells: SIMPLEX_NAMES,
  mapping: 'identity',
  sobolevSpace: 'L2',
  hasPointVariants: true,
  lowestDegree: () => 0,
  spaceLatex: (_cell, k) => polynomialsLatex(k),
  dofsPerEntity: (entity, cell, k) => (entity === cell ? latticeSize(cell, k) : 0),
  space: completeSpace,
  functionals: (cell, k) => pointValues(cell, cell.dimension, latticePoints(cell.name, k)),
};
