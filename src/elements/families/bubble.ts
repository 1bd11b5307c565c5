import { cellDimension } from '../../cells/referenceCell';
import { completeSpace } from '../polynomialSpace';
import type { Family } from './family';
import { lagrange } from './lagrange';

/** The polynomials of degree k that vanish on the boundary: the interior part of the Lagrange element. */
export const bubble: Family = {
  mapping: 'identity',
  sobolevSpace: 'H1',
  lowestDegree: (d) => d + 1,
  dofsPerEntity: (e, d, k) => (e === d ? lagrange.dofsPerEntity(e, d, k) : 0),
  space: completeSpace,
  constraints: (cell, k) =>
    lagrange.functionals(cell, k).filter(({ entity }) => entity.dimension < cellDimension(cell)),
  functionals: (cell, k) =>
    lagrange.functionals(cell, k).filter(({ entity }) => entity.dimension === cellDimension(cell)),
};
