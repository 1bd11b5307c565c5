import { latticeSize } from '../../cells/lattice';
import { cellDimension, facetShape } from '../../cells/polytope';
import { normalOfTangents, outwardNormal } from '../../cells/referenceCell';
import { lagrangeWeights, matrixMoments } from '../functionals';
import { completeSpace, symmetricSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/**
 * Symmetric matrices of Pₖ, with the moments of nᵀSn against Pₖ on each facet and against Pₖ₋₁ inside. On a tetrahedron
 * the four normals see only four of the six components, so two pairs of different normals give the rest.
 */
export const hellanHerrmannJohnson: Family = {
  name: 'Hellan-Herrmann-Johnson',
  symbol: 'HHJ',
  spellings: { form: ['Hellan-Herrmann-Johnson', 'HHJ'] },
  position: 24,
  summary:
    'Symmetric matrices, from degree 0, whose normal-normal component is continuous: the bending moments of a plate.',
  source: 'Hellan (1967); Herrmann (1967); Johnson (1973); Pechstein and Schöberl (2011)',
  cells: ['triangle', 'tetrahedron'],
  mapping: 'double contravariant Piola',
  sobolevSpace: 'HDivDiv',
  lowestDegree: () => 0,
  spaceLatex: (_cell, k) => `${polynomialsLatex(k)}(\\mathbb S)`,
  dofsPerEntity(entity, cell, k) {
    if (entity !== cell) return entity === facetShape(cell) ? latticeSize(entity, k) : 0;
    return (
      (cellDimension(cell) + 1) * latticeSize(cell, k - 1) +
      (cell === 'tetrahedron' ? 2 * latticeSize(cell, k) : 0)
    );
  },
  space: (cell, k) => symmetricSpace(completeSpace(cell, k), cellDimension(cell)),
  functionals(cell, k) {
    const normals = cell.facets.map((_, facet) => outwardNormal(cell, facet));
    const kind = 'normal-normal moment';
    return [
      ...matrixMoments(kind, cell, k, lagrangeWeights(facetShape(cell.name), k), (tangents) => [
        [normalOfTangents(tangents), normalOfTangents(tangents)],
      ]),
      ...matrixMoments(kind, cell, k, lagrangeWeights(cell.name, k - 1), () =>
        normals.map((normal) => [normal, normal]),
      ),
      ...(cell.dimension < 3
        ? []
        : matrixMoments('moment', cell, k, lagrangeWeights(cell.name, k), () =>
            [1, 2].map((i) => [normals[i], normals[i + 1]]),
          )),
    ];
  },
};
