import type { Family } from './family';
import { rtcf } from './rtcf';

/** The definition of RTCF, in three dimensions. */
export const ncf: Family = {
  ...rtcf,
  name: 'NCF',
  symbol: 'NCF',
  spellings: { form: ['NCF'] },
  position: 16,
  summary: 'Vector fields in H(div) on hexahedra, from degree 1. There, `"RT"` means this too.',
  source: 'Nédélec (1980)',
  cells: ['hexahedron'],
};
