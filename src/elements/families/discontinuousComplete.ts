import { latticeSize } from '../../cells/lattice';
import { BOX_NAMES, cellDimension, simplexOf } from '../../cells/polytope';
import { pointValues, totalDegreePoints } from '../functionals';
import { selectedSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** Pₖ on a box, with the values at a lattice of the simplex in its corner. All belong to the cell. */
export const discontinuousComplete: Family = {
  name: 'DPC',
  symbol: 'DPC',
  spellings: { form: ['DPC'] },
  position: 13,
  summary: 'Polynomials of a total degree, from 0, on each quadrilateral or hexahedron, with no continuity.',
  source: 'Arnold and Awanou (2014)',
  cells: ['interval', ...BOX_NAMES],
  mapping: 'identity',
  sobolevSpace: 'L2',
  lowestDegree: () => 0,
  spaceLatex: (_cell, k) => polynomialsLatex(k),
  dofsPerEntity: (entity, cell, k) => (entity === cell ? latticeSize(simplexOf(cellDimension(cell)), k) : 0),
  space: (cell, k) =>
    selectedSpace(cell, k, 1, (powers) => powers.reduce((sum, power) => sum + power, 0) <= k),
  functionals: (cell, k) => pointValues(cell, cell.dimension, totalDegreePoints(cell.name, k)),
};
