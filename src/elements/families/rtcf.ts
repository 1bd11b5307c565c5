import { latticeSize } from '../../cells/lattice';
import { cellDimension, facetShape } from '../../cells/polytope';
import { gridWeights, lagrangeWeights, normalMoments, tangentialMoments } from '../functionals';
import { selectedSpace } from '../polynomialSpace';
import { anisotropicLatex, type Family } from './family';

/**
 * Vectors whose component c has degree k in variable c and k − 1 in the others. The dofs are normal moments against
 * Qₖ₋₁ on the facets, and inside, moments of each component against degree k − 2 along it and k − 1 across.
 */
export const rtcf: Family = {
  name: 'RTCF',
  symbol: 'RTCF',
  spellings: { form: ['RTCF'] },
  standsFor: 'Raviart-Thomas',
  position: 14,
  summary: 'Vector fields in H(div) on quadrilaterals, from degree 1. There, `"RT"` means this too.',
  source: 'Raviart and Thomas (1977)',
  cells: ['quadrilateral'],
  mapping: 'contravariant Piola',
  sobolevSpace: 'HDiv',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) => anisotropicLatex(cellDimension(cell), k, k - 1),
  dofsPerEntity: (entity, cell, k) =>
    latticeSize(facetShape(cell), k - 1) *
    (entity === cell ? cellDimension(cell) * (k - 1) : Number(entity === facetShape(cell))),
  space: (cell, k) =>
    selectedSpace(cell, k, cellDimension(cell), (powers, c) =>
      powers.every((power, axis) => axis === c || power < k),
    ),
  functionals: (cell, k) => [
    ...normalMoments(cell, k, lagrangeWeights(facetShape(cell.name), k - 1)),
    ...tangentialMoments(cell, k, gridWeights(cell.name, k - 2, k - 1)),
  ],
};
