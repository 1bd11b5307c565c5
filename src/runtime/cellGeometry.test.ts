import { expect, test } from 'vitest';
import { plainDomain } from '../cells/domain';
import { SIMPLEX_NAMES } from '../cells/polytope';
import { facetNormal, faultOf, mapAt, meshSize, toPhysical, toReference } from './cellGeometry';

function cell(text: string, size = 1, distance = 0, name = SIMPLEX_NAMES[text.split(', ').length - 2]) {
  const nodes = text.split(', ').map((vertex) => vertex.split(' ').map((x) => distance + size * Number(x)));
  return { domain: plainDomain(name), nodes };
}
const isDegenerate = (each) => faultOf(each) === 'flat';
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 13));

test('normals point outwards, whatever the orientation', () => {
  expect([0, 1].map((facet) => facetNormal(cell('3, 1'), facet))).toEqual([[1], [-1]]);
  const mirrored = cell('0 0, 0 3, 4 0');
  expect([0, 1, 2].flatMap((facet) => facetNormal(mirrored, facet))).toEqual(close([0.6, 0.8, 0, -1, -1, 0]));
  expect(facetNormal(cell('0 0 0, 1 0 0, 0 1 0, 0 0 0.5'), 0)).toEqual(
    close([1, 1, 2].map((x) => x / 6 ** 0.5)),
  );
  expect([meshSize(mirrored), mapAt(mirrored.domain, [0, 0]).jacobian(mirrored).detJ]).toEqual([5, -12]);
});

test('points map to the reference cell and back', () => {
  const tetrahedron = cell('1 2 0, 3 1 1, 0 4 2, 1 1 5');
  expect(toPhysical(tetrahedron, [0, 1, 0])).toEqual([0, 4, 2]);
  expect(toReference(tetrahedron, [1.25, 2, 2])).toEqual(close([0.25, 0.25, 0.25]));
});

test('degeneracy is a matter of shape, not of size', () => {
  expect(isDegenerate(cell('0 0 0, 1 0 0, 0 1 0, 0 0 1', 1e-30))).toBe(false);
  expect(isDegenerate(cell('0 0, 1 0, 0.5 1e-9'))).toBe(false);
  for (const flat of ['2, 2', '0 0, 0.1 0.3, 0.3 0.9', '0 0, 1 0, NaN 1', '0 0 0, 1 0 1, 0 1 1, 1 1 2']) {
    expect(isDegenerate(cell(flat, 1e5)), flat).toBe(true);
  }
});

test('a cell that is flat but for the rounding of its coordinates is degenerate', () => {
  expect(isDegenerate(cell('0 0, 0.1 0.3, 0.3 0.9', 1, 1e7))).toBe(true);
  expect(isDegenerate(cell('0 0, 1 0, 0 1', 1e-6, 1e7))).toBe(false);
});

test('a quadrilateral folds over when it stops being convex, and its map is inverted by iteration', () => {
  const withCorner = (corner) => cell(`0 0, 2 0, ${corner}, 0 2`, 1, 0, 'quadrilateral');
  expect(['3 4', '1.01 1.01', '0.99 0.99'].map(withCorner).map(faultOf)).toEqual([
    undefined,
    undefined,
    'folded',
  ]);
  expect(toReference(withCorner('3 4'), [1.25, 1.5])).toEqual(close([0.5, 0.5]));
  expect(toReference(withCorner('3 4'), [2.5, 2])).toEqual(close([1, 0.5]));
});
