import { facetShape, referenceCentroid, SIMPLEX_NAMES } from '../../cells/polytope';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** P₁, with the values at the midpoints of the facets. It is continuous at those points only. */
export const crouzeixRaviart: Family = {
  name: 'Crouzeix-Raviart',
  symbol: 'CR',
  spellings: { form: ['Crouzeix-Raviart', 'CR'] },
  position: 5,
  summary: 'Linear functions that are continuous only at the midpoints of facets.',
  source: 'Crouzeix and Raviart (1973)',
  cells: SIMPLEX_NAMES,
  mapping: 'identity',
  sobolevSpace: 'L2',
  lowestDegree: () => 1,
  highestDegree: 1,
  spaceLatex: () => polynomialsLatex(1),
  dofsPerEntity: (entity, cell) => (entity === facetShape(cell) ? 1 : 0),
  space: completeSpace,
  functionals: (cell) => pointValues(cell, cell.dimension - 1, [referenceCentroid(facetShape(cell.name))]),
};
