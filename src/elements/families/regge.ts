import { latticeSize } from '../../cells/lattice';
import { cellDimension, SIMPLEX_NAMES } from '../../cells/polytope';
import { lagrangeWeights, matrixMoments, simplexEdges } from '../functionals';
import { completeSpace, symmetricSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** Symmetric matrices of Pₖ. An entity of dimension e has the moments of tᵀSt against Pₖ₊₁₋ₑ, for each of its edges t. */
export const regge: Family = {
  name: 'Regge',
  symbol: 'Reg',
  spellings: { form: ['Regge'] },
  position: 23,
  summary:
    'Symmetric matrices, from degree 0, whose tangential-tangential component is continuous: a metric, or a strain.',
  source: 'Regge (1961); Christiansen (2011); Li (2018)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'double covariant Piola',
  sobolevSpace: 'HEin',
  lowestDegree: () => 0,
  spaceLatex: (_cell, k) => `${polynomialsLatex(k)}(\\mathbb S)`,
  dofsPerEntity(entity, _cell, k) {
    const e = cellDimension(entity);
    return ((e * (e + 1)) / 2) * latticeSize(entity, k + 1 - e);
  },
  space: (cell, k) => symmetricSpace(completeSpace(cell, k), cellDimension(cell)),
  functionals: (cell, k) =>
    SIMPLEX_NAMES.slice(0, cell.dimension).flatMap((entity) =>
      matrixMoments(
        'tangential-tangential moment',
        cell,
        k,
        lagrangeWeights(entity, k + 1 - cellDimension(entity)),
        (tangents) => simplexEdges(tangents).map((edge) => [edge, edge]),
      ),
    ),
};
