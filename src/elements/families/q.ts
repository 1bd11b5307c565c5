import { BOX_NAMES } from '../../cells/polytope';
import type { Family } from './family';
import { lagrange } from './lagrange';

/** Qₖ, the polynomials of degree k in each variable, with the values on an equispaced grid. */
export const q: Family = {
  ...lagrange,
  name: 'Q',
  symbol: 'Q',
  spellings: { form: ['Q'] },
  standsFor: 'Lagrange',
  position: 2,
  summary:
    'Continuous polynomials of a degree in each variable, on quadrilaterals and hexahedra. There, `"Lagrange"` means this too.',
  source: 'Ciarlet and Raviart (1972)',
  cells: BOX_NAMES,
  spaceLatex: (_cell, k) => `\\mathcal Q_{${k}}`,
};
