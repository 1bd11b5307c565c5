import { latticeSize } from '../../cells/lattice';
import { referenceCell } from '../../cells/referenceCell';
import { lagrangeWeights, tangentialMoments } from '../functionals';
import { type Family, vectorPolynomials, weightsFrom } from './family';
import { raviartThomas } from './raviartThomas';

/**
 * Pₖᵈ, with tangential moments against Pₖ on the edges, and against the Raviart-Thomas space of degree k − e + 1
 * on the entities of each higher dimension e.
 */
export const nedelecSecondKind: Family = {
  mapping: 'covariant Piola',
  sobolevSpace: 'HCurl',
  lowestDegree: () => 1,
  dofsPerEntity: (e, _d, k) => (e === 0 ? 0 : (k + 1) * latticeSize(e - 1, k - e)),
  space: vectorPolynomials,
  functionals: (cell, k) =>
    referenceCell(cell).entities.flatMap((_, e) =>
      e === 0
        ? []
        : tangentialMoments(
            cell,
            k,
            e === 1 ? lagrangeWeights(1, k) : weightsFrom(raviartThomas, e, k - e + 1),
          ),
    ),
};
