import { latticeSize } from '../../cells/lattice';
import { cellDimension } from '../../cells/referenceCell';
import { lagrangeWeights, normalMoments, tangentialMoments } from '../functionals';
import { trimmedSpace } from '../polynomialSpace';
import type { Family } from './family';

/** Pₖ₋₁ᵈ + x Pₖ₋₁, with normal moments against Pₖ₋₁ on the facets and moments against Pₖ₋₂ᵈ inside. */
export const raviartThomas: Family = {
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  dofsPerEntity: (e, d, k) => (e === d ? d * latticeSize(d, k - 2) : e === d - 1 ? latticeSize(e, k - 1) : 0),
  space: (d, k) => trimmedSpace(d, k, [(x) => x]),
  functionals(cell, k) {
    const d = cellDimension(cell);
    return [
      ...normalMoments(cell, k, lagrangeWeights(d - 1, k - 1)),
      ...tangentialMoments(cell, k, lagrangeWeights(d, k - 2)),
    ];
  },
};
