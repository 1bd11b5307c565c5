import { expect, test } from 'vitest';
import { CELL_NAMES } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { distance } from '../../common/vectors';
import { segmentsOf } from './geometry';
import { agree, neighbours } from './neighbours';

test.each(CELL_NAMES)('the two cells of the %s mesh share exactly their facet', (name) => {
  const [left, right] = neighbours({ cell: name, sorted: false });
  const shared = new Set(left.globals.filter((global) => right.globals.includes(global)));
  expect([new Set(left.facetGlobals), new Set(right.facetGlobals)]).toEqual([shared, shared]);
});

test.each(['triangle', 'tetrahedron'])('sorting is what makes %ss agree', (name) => {
  expect([true, false].map((sorted) => agree(neighbours({ cell: name, sorted })))).toEqual([true, false]);
});

test.each([
  ['quadrilateral', 'ufc', 2],
  ['quadrilateral', 'basix', 2],
  ['hexahedron', 'ufc', 8],
  ['hexahedron', 'basix', 8],
])(
  'a %s in the numbering of %s has %i views of its facet, and is twisted in none',
  (name, numbering, count) => {
    const pairs = range(count).map((orientation) =>
      neighbours({ cell: name, sorted: true, numbering, orientation }),
    );
    expect(new Set(pairs.map(([, right]) => String(right.facetGlobals))).size).toBe(count);
    expect(pairs.map(agree)).toEqual(range(count).map((orientation) => orientation === 0));
    // The left cell happens to see the facet as the mesh does.
    expect(pairs.map((pair) => pair.map(({ toMesh }) => toMesh))).toEqual(range(count).map((k) => [0, k]));
    for (const { cell } of pairs.flat()) {
      const ends = segmentsOf(cell, { dimension: cell.dimension, index: 0 });
      for (let k = 0; k < ends.length; k += 2) expect(distance(ends[k], ends[k + 1])).toBe(1);
    }
  },
);
