import { latticeSize } from '../../cells/lattice';
import { facetShape } from '../../cells/polytope';
import { lagrangeWeights, normalMoments, tangentialMoments } from '../functionals';
import { type Family, polynomialsLatex, vectorPolynomials, weightsFrom } from './family';
import { nedelec } from './nedelec';

/** Pₖᵈ, with normal moments against Pₖ on the facets and moments against Nedelec's space of degree k − 1 inside. */
export const brezziDouglasMarini: Family = {
  name: 'Brezzi-Douglas-Marini',
  symbol: 'BDM',
  spellings: { form: ['Brezzi-Douglas-Marini', 'BDM'], ufl: ['BDMF', 'N2div', 'N2F'] },
  position: 7,
  summary: 'All vector polynomials of a degree, from 1, with a continuous normal component.',
  source: 'Brezzi, Douglas and Marini (1985); Nédélec (1986)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) => polynomialsLatex(k, cell),
  dofsPerEntity: (entity, cell, k) =>
    latticeSize(facetShape(cell), k) * (entity === cell ? k - 1 : entity === facetShape(cell) ? 1 : 0),
  space: vectorPolynomials,
  functionals: (cell, k) => [
    ...normalMoments(cell, k, lagrangeWeights(facetShape(cell.name), k)),
    ...tangentialMoments(cell, k, weightsFrom(nedelec, cell.name, k - 1)),
  ],
};
