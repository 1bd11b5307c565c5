import type { Family } from './family';
import { rtce } from './rtce';

/** The definition of RTCE, in three dimensions. */
export const nce: Family = {
  ...rtce,
  name: 'NCE',
  symbol: 'NCE',
  spellings: { form: ['NCE'] },
  position: 17,
  summary: 'Vector fields in H(curl) on hexahedra, from degree 1. There, `"N1curl"` means this too.',
  cells: ['hexahedron'],
};
