import { latticeSize } from '../../cells/lattice';
import { cellDimension } from '../../cells/referenceCell';
import { lagrangeWeights, normalMoments, tangentialMoments } from '../functionals';
import { type Family, vectorPolynomials, weightsFrom } from './family';
import { nedelec } from './nedelec';

/** Pₖᵈ, with normal moments against Pₖ on the facets and moments against Nedelec's space of degree k − 1 inside. */
export const brezziDouglasMarini: Family = {
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  dofsPerEntity: (e, d, k) =>
    e === d ? (k - 1) * latticeSize(d - 1, k) : e === d - 1 ? latticeSize(e, k) : 0,
  space: vectorPolynomials,
  functionals(cell, k) {
    const d = cellDimension(cell);
    return [
      ...normalMoments(cell, k, lagrangeWeights(d - 1, k)),
      ...tangentialMoments(cell, k, weightsFrom(nedelec, d, k - 1)),
    ];
  },
};
