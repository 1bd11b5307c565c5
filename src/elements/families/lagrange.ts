import { interiorLatticePoints, latticeSize } from '../../cells/lattice';
import { referenceCell } from '../../cells/referenceCell';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import type { Family } from './family';

/** Pₖ, with the values at equispaced points. Each belongs to the entity that it lies inside. */
export const lagrange: Family = {
  mapping: 'identity',
  sobolevSpace: 'H1',
  lowestDegree: () => 1,
  dofsPerEntity: (e, _d, k) => latticeSize(e, k - e - 1),
  space: completeSpace,
  functionals: (cell, k) =>
    referenceCell(cell).entities.flatMap((_, e) => pointValues(cell, e, interiorLatticePoints(e, k))),
};
