import { latticeSize } from '../../cells/lattice';
import { cellDimension, facetShape } from '../../cells/polytope';
import { lagrangeWeights, normalMoments, tangentialMoments } from '../functionals';
import { trimmedSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** Pₖ₋₁ᵈ + x Pₖ₋₁, with normal moments against Pₖ₋₁ on the facets and moments against Pₖ₋₂ᵈ inside. */
export const raviartThomas: Family = {
  name: 'Raviart-Thomas',
  symbol: 'RT',
  spellings: { form: ['Raviart-Thomas', 'RT'], ufl: ['RTF', 'N1div', 'N1F'] },
  countsFromZero: {},
  position: 6,
  summary: 'Vector fields in H(div): the normal component is continuous.',
  source: 'Raviart and Thomas (1977); Nédélec (1980)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) => `${polynomialsLatex(k - 1, cell)} + \\boldsymbol x\\,${polynomialsLatex(k - 1)}`,
  dofsPerEntity: (entity, cell, k) =>
    entity === cell
      ? cellDimension(cell) * latticeSize(cell, k - 2)
      : entity === facetShape(cell)
        ? latticeSize(entity, k - 1)
        : 0,
  space: (cell, k) => trimmedSpace(cell, k, [(x) => x]),
  functionals: (cell, k) => [
    ...normalMoments(cell, k, lagrangeWeights(facetShape(cell.name), k - 1)),
    ...tangentialMoments(cell, k, lagrangeWeights(cell.name, k - 2)),
  ],
};
