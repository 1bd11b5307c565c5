import { expect, test } from 'vitest';
import { CELL_NAMES } from '../../cells/referenceCell';
import { segmentsOf } from './geometry';
import { agree, neighbours } from './neighbours';

test.each(CELL_NAMES)('the two cells of the %s mesh share exactly their facet', (name) => {
  const [left, right] = neighbours(name, false);
  const shared = new Set(left.globals.filter((global) => right.globals.includes(global)));
  expect([new Set(left.facetGlobals), new Set(right.facetGlobals)]).toEqual([shared, shared]);
});

test.each(['triangle', 'tetrahedron'])('sorting is what makes %ss agree', (name) => {
  expect([true, false].map((sorted) => agree(neighbours(name, sorted)))).toEqual([true, false]);
});

test.each(['quadrilateral', 'hexahedron'])('a %s is never twisted by sorting', (name) => {
  for (const { cell } of neighbours(name, true)) {
    const ends = segmentsOf(cell, { dimension: cell.dimension, index: 0 });
    for (let k = 0; k < ends.length; k += 2)
      expect(Math.hypot(...ends[k].map((x, axis) => x - ends[k + 1][axis]))).toBe(1);
  }
});
