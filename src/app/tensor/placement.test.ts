import { expect, test } from 'vitest';
import { SIMPLEX_NAMES } from '../../cells/polytope';
import { cellDimension, referenceCell } from '../../cells/referenceCell';
import { plainDomain } from '../../cells/domain';
import { facetNormal } from '../../runtime/cellGeometry';
import { moved, placementOf, pointName, verticesOf } from './placement';
import { DEFAULT_TENSOR_STATE } from './state';

test.each(SIMPLEX_NAMES)('two of the %s meet in the chosen facets, from opposite sides', (cell) => {
  const facets = referenceCell(cell).entities[cellDimension(cell) - 1];
  for (const plus of facets.keys()) {
    for (const minus of facets.keys()) {
      const cells = verticesOf(
        placementOf({ ...DEFAULT_TENSOR_STATE, facets: [plus, minus] }, cell, 'interior facet'),
      );
      expect(facets[minus].map((v) => cells[1][v])).toEqual(facets[plus].map((v) => cells[0][v]));
      const normals = [plus, minus].map((facet, side) =>
        facetNormal({ domain: plainDomain(cell), nodes: cells[side] }, facet),
      );
      normals[0].forEach((entry, axis) => expect(normals[1][axis]).toBeCloseTo(-entry));
    }
  }
});

test('a state that was made for another cell is ignored', () => {
  const state = { vertices: [[0], [2]], neighbour: [3], facets: [3, 3] as [number, number] };
  const placement = placementOf(state, 'triangle', 'interior facet');
  expect(placement).toMatchObject({
    points: [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, -1],
    ],
    facets: [2, 2],
  });
  expect([0, 2, 3].map((position) => pointName(placement, position))).toEqual(['0⁺ 0⁻', '2⁺', '2⁻']);
  expect(moved(placement, 3, [5, -5])).toEqual({ neighbour: [5, -5] });
});
