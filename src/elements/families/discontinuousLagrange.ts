import { latticePoints, latticeSize } from '../../cells/lattice';
import { cellDimension } from '../../cells/referenceCell';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import type { Family } from './family';

/** Pₖ, with the values at equispaced points. All belong to the cell, so neighbours share none. */
export const discontinuousLagrange: Family = {
  mapping: 'identity',
  sobolevSpace: 'L2',
  lowestDegree: () => 0,
  dofsPerEntity: (e, d, k) => (e === d ? latticeSize(d, k) : 0),
  space: completeSpace,
  functionals(cell, k) {
    const d = cellDimension(cell);
    return pointValues(cell, d, latticePoints(d, k));
  },
};
