import { BOX_NAMES } from '../../cells/polytope';
import { discontinuousLagrange } from './discontinuousLagrange';
import type { Family } from './family';
import { q } from './q';

/** Qₖ, with the values on an equispaced grid. All belong to the cell, so neighbours share none. */
export const discontinuousQ: Family = {
  ...discontinuousLagrange,
  name: 'DQ',
  symbol: 'DQ',
  spellings: { form: ['DQ'] },
  standsFor: 'Discontinuous Lagrange',
  position: 4,
  summary:
    'Polynomials of a degree in each variable, from 0, on each quadrilateral or hexahedron, with no continuity. There, `"DG"` means this too.',
  source: 'Lesaint and Raviart (1974)',
  cells: BOX_NAMES,
  spaceLatex: q.spaceLatex,
};
