/** How a source writes each kind of integral. */
export const MEASURE_NAMES = {
  cell: 'dx',
  'exterior facet': 'ds',
  'interior facet': 'dS',
  vertex: 'dP',
} as const;
