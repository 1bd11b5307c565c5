import { CELL_NAMES } from '../../cells/polytope';
import { discontinuousLagrange } from './discontinuousLagrange';
import type { Family } from './family';

/** The constants, with one dof that every cell of the mesh shares. */
export const real: Family = {
  ...discontinuousLagrange,
  name: 'Real',
  symbol: 'R',
  spellings: { form: ['Real', 'R'] },
  position: 26,
  summary:
    'One unknown number for the whole mesh, such as the multiplier of a constraint on a mean. Its degree is 0.',
  source: 'Bochev and Lehoucq (2005), for the pure Neumann problem',
  cells: CELL_NAMES,
  sobolevSpace: 'H2',
  isGlobal: true,
  hasPointVariants: false,
  highestDegree: 0,
  spaceLatex: () => '\\mathbb R',
};
