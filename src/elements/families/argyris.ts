import { normalDerivatives, vertexJets } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** P₅, with all derivatives up to the second at each vertex, and the normal derivative at the midpoint of each edge. */
export const argyris: Family = {
  name: 'Argyris',
  symbol: 'Arg',
  spellings: { form: ['Argyris', 'ARG'] },
  position: 22,
  summary: 'Quintics with a continuous gradient, for equations of fourth order.',
  source: 'Argyris, Fried and Scharpf (1968)',
  cells: ['triangle'],
  mapping: 'identity',
  sobolevSpace: 'H2',
  needsAffineCells: true,
  lowestDegree: () => 5,
  highestDegree: 5,
  spaceLatex: () => polynomialsLatex(5),
  dofsPerEntity: (entity) => (entity === 'point' ? 6 : Number(entity === 'interval')),
  space: completeSpace,
  functionals: (cell) => [...vertexJets(cell, 2), ...normalDerivatives(cell)],
};
