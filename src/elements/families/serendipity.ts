import { interiorLatticePoints, latticeSize } from '../../cells/lattice';
import { BOX_NAMES, cellDimension, simplexOf } from '../../cells/polytope';
import { pointValues, scalarMoments, totalDegreeWeights } from '../functionals';
import { selectedSpace } from '../polynomialSpace';
import type { Family } from './family';

/**
 * The monomials whose degree is at most k if the variables that enter linearly are not counted. The dofs are values on
 * the vertices and edges, and moments against Pₖ₋₂ₑ on the entities of each higher dimension e.
 */
export const serendipity: Family = {
  name: 'Serendipity',
  symbol: 'S',
  spellings: { form: ['Serendipity', 'S'] },
  position: 12,
  summary:
    'Continuous polynomials on quadrilaterals and hexahedra, with fewer dofs than `"Q"`. They keep its rate on parallelograms only.',
  source: 'Ergatoudis, Irons and Zienkiewicz (1968); Arnold and Awanou (2011)',
  cells: ['interval', ...BOX_NAMES],
  mapping: 'identity',
  sobolevSpace: 'H1',
  lowestDegree: () => 1,
  spaceLatex: (_cell, k) => `\\mathcal S_{${k}}`,
  dofsPerEntity: (entity, _cell, k) =>
    latticeSize(simplexOf(cellDimension(entity)), k - 2 * cellDimension(entity)),
  space: (cell, k) =>
    selectedSpace(
      cell,
      k,
      1,
      (powers) => powers.reduce((sum, power) => sum + (power > 1 ? power : 0), 0) <= k,
    ),
  functionals: (cell, k) => [
    ...pointValues(cell, 0, [[]]),
    ...pointValues(cell, 1, interiorLatticePoints('interval', k)),
    ...BOX_NAMES.slice(0, cell.dimension - 1).flatMap((entity) =>
      scalarMoments(cell, k, totalDegreeWeights(entity, k - 2 * cellDimension(entity))),
    ),
  ],
};
