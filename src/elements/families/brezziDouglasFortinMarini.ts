import { latticeSize } from '../../cells/lattice';
import { cellDimension } from '../../cells/referenceCell';
import { lagrangeWeights, normalMoments, orthogonalWeights, tangentialMoments } from '../functionals';
import { brezziDouglasMarini } from './brezziDouglasMarini';
import { type Family, vectorPolynomials, weightsFrom } from './family';
import { nedelec } from './nedelec';

/** The part of Pₖᵈ whose normal component has degree k − 1 on each facet, with the interior moments of BDM. */
export const brezziDouglasFortinMarini: Family = {
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  dofsPerEntity: (e, d, k) =>
    e === d - 1 ? latticeSize(e, k - 1) : brezziDouglasMarini.dofsPerEntity(e, d, k),
  space: vectorPolynomials,
  constraints: (cell, k) => normalMoments(cell, k, orthogonalWeights(cellDimension(cell) - 1, k)),
  functionals(cell, k) {
    const d = cellDimension(cell);
    return [
      ...normalMoments(cell, k, lagrangeWeights(d - 1, k - 1)),
      ...tangentialMoments(cell, k, weightsFrom(nedelec, d, k - 1)),
    ];
  },
};
