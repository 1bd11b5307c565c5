import { latticeSize } from '../../cells/lattice';
import { cellDimension, SIMPLEX_NAMES, simplexOf } from '../../cells/polytope';
import { lagrangeWeights, tangentialMoments } from '../functionals';
import { type Family, polynomialsLatex, vectorPolynomials, weightsFrom } from './family';
import { raviartThomas } from './raviartThomas';

/**
 * Pₖᵈ, with tangential moments against Pₖ on the edges, and against the Raviart-Thomas space of degree k − e + 1
 * on the entities of each higher dimension e.
 */
export const nedelecSecondKind: Family = {
  name: 'Nedelec 2nd kind H(curl)',
  title: 'Nédélec 2nd kind',
  symbol: 'N2curl',
  spellings: { ufl: ['N2curl', 'Nedelec 2nd kind H(curl)', 'N2E', 'BDME'] },
  position: 10,
  summary: 'All vector polynomials of a degree, from 1, with a continuous tangential component.',
  source: 'Nédélec (1986)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'covariant Piola',
  sobolevSpace: 'HCurl',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) => polynomialsLatex(k, cell),
  dofsPerEntity(entity, _cell, k) {
    const e = cellDimension(entity);
    return e === 0 ? 0 : (k + 1) * latticeSize(simplexOf(e - 1), k - e);
  },
  space: vectorPolynomials,
  functionals: (cell, k) =>
    SIMPLEX_NAMES.slice(0, cell.dimension).flatMap((entity) =>
      tangentialMoments(
        cell,
        k,
        entity === 'interval'
          ? lagrangeWeights(entity, k)
          : weightsFrom(raviartThomas, entity, k - cellDimension(entity) + 1),
      ),
    ),
};
