import { cellDimension, referenceCentroid, SIMPLEX_NAMES } from '../../cells/polytope';
import { pointValues, vertexJets } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** P₃, with the value and the gradient at each vertex, and the value at the centroid of each triangle. */
export const hermite: Family = {
  name: 'Hermite',
  symbol: 'Her',
  spellings: { form: ['Hermite', 'HER'] },
  position: 20,
  summary:
    'Continuous cubics whose gradient is continuous at the vertices. On intervals they are smooth enough for a beam.',
  source: 'Ciarlet and Raviart (1972)',
  cells: SIMPLEX_NAMES,
  mapping: 'identity',
  sobolevSpace: 'H1',
  lowestDegree: () => 3,
  highestDegree: 3,
  spaceLatex: () => polynomialsLatex(3),
  dofsPerEntity: (entity, cell) =>
    entity === 'point' ? cellDimension(cell) + 1 : Number(entity === 'triangle'),
  space: completeSpace,
  functionals: (cell) => [
    ...vertexJets(cell, 1),
    ...(cell.dimension > 1 ? pointValues(cell, 2, [referenceCentroid('triangle')]) : []),
  ],
};
