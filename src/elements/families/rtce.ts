import { cellDimension, entityShape } from '../../cells/polytope';
import { gridWeights, tangentialMoments } from '../functionals';
import { selectedSpace } from '../polynomialSpace';
import { anisotropicLatex, type Family } from './family';

/**
 * Vectors whose component c has degree k − 1 in variable c and k in the others. On each entity, the dofs are the
 * moments of each tangential component against degree k − 1 along it and k − 2 across.
 */
export const rtce: Family = {
  name: 'RTCE',
  symbol: 'RTCE',
  spellings: { form: ['RTCE'] },
  standsFor: 'Nedelec',
  position: 15,
  summary: 'Vector fields in H(curl) on quadrilaterals, from degree 1. There, `"N1curl"` means this too.',
  source: 'Nédélec (1980)',
  cells: ['quadrilateral'],
  mapping: 'covariant Piola',
  sobolevSpace: 'HCurl',
  lowestDegree: () => 1,
  spaceLatex: (cell, k) => anisotropicLatex(cellDimension(cell), k - 1, k),
  dofsPerEntity(entity, _cell, k) {
    const e = cellDimension(entity);
    return e === 0 ? 0 : e * k * (k - 1) ** (e - 1);
  },
  space: (cell, k) => selectedSpace(cell, k, cellDimension(cell), (powers, c) => powers[c] < k),
  functionals: (cell, k) =>
    cell.entities.flatMap((_, e) =>
      e === 0 ? [] : tangentialMoments(cell, k, gridWeights(entityShape(cell.name, e), k - 1, k - 2)),
    ),
};
