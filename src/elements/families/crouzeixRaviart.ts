import { latticePoints } from '../../cells/lattice';
import { cellDimension } from '../../cells/referenceCell';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import type { Family } from './family';

/** P₁, with the values at the midpoints of the facets. It is continuous at those points only. */
export const crouzeixRaviart: Family = {
  mapping: 'identity',
  sobolevSpace: 'L2',
  lowestDegree: () => 1,
  highestDegree: 1,
  dofsPerEntity: (e, d) => (e === d - 1 ? 1 : 0),
  space: completeSpace,
  functionals(cell) {
    const facet = cellDimension(cell) - 1;
    return pointValues(cell, facet, latticePoints(facet, 0));
  },
};
