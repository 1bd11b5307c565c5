import { normalDerivatives, vertexJets } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** P₂, with the value at each vertex and the normal derivative at the midpoint of each edge. */
export const morley: Family = {
  name: 'Morley',
  symbol: 'Mor',
  spellings: { form: ['Morley', 'MOR'] },
  position: 21,
  summary:
    'The smallest element for plates: quadratics that are not even continuous, but whose gradient is continuous in the mean.',
  source: 'Morley (1968)',
  cells: ['triangle'],
  mapping: 'identity',
  sobolevSpace: 'L2',
  needsAffineCells: true,
  lowestDegree: () => 2,
  highestDegree: 2,
  spaceLatex: () => polynomialsLatex(2),
  dofsPerEntity: (entity) => Number(entity !== 'triangle'),
  space: completeSpace,
  functionals: (cell) => [...vertexJets(cell, 0), ...normalDerivatives(cell)],
};
