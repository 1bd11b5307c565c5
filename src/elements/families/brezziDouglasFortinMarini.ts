import { latticeSize } from '../../cells/lattice';
import { facetShape } from '../../cells/polytope';
import { lagrangeWeights, normalMoments, orthogonalWeights, tangentialMoments } from '../functionals';
import { brezziDouglasMarini } from './brezziDouglasMarini';
import { type Family, polynomialsLatex, vectorPolynomials, weightsFrom } from './family';
import { nedelec } from './nedelec';

/** The part of Pₖᵈ whose normal component has degree k − 1 on each facet, with the interior moments of BDM. */
export const brezziDouglasFortinMarini: Family = {
  name: 'Brezzi-Douglas-Fortin-Marini',
  symbol: 'BDFM',
  spellings: { form: ['Brezzi-Douglas-Fortin-Marini', 'BDFM'] },
  position: 8,
  summary: 'The fields of Brezzi-Douglas-Marini whose normal component is one degree lower on each facet.',
  source: 'Brezzi, Douglas, Fortin and Marini (1987)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) =>
    `\\{\\boldsymbol v \\in ${polynomialsLatex(k, cell)} : \\boldsymbol v \\cdot \\boldsymbol n \\in ${polynomialsLatex(k - 1)}\\}`,
  dofsPerEntity: (entity, cell, k) =>
    entity === facetShape(cell)
      ? latticeSize(entity, k - 1)
      : brezziDouglasMarini.dofsPerEntity(entity, cell, k),
  space: vectorPolynomials,
  constraints: (cell, k) => normalMoments(cell, k, orthogonalWeights(facetShape(cell.name), k)),
  functionals: (cell, k) => [
    ...normalMoments(cell, k, lagrangeWeights(facetShape(cell.name), k - 1)),
    ...tangentialMoments(cell, k, weightsFrom(nedelec, cell.name, k - 1)),
  ],
};
