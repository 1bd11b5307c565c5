import { expect, test } from 'vitest';
import { createElement } from './createElement';
import { cellDofs, dofsPerEntity, entityDofs, facetDofs, globalNumbering } from './dofMap';
import { family, mixed } from './testing/specs';

const element = createElement(
  mixed(family('Lagrange', 'triangle', 3), family('Raviart-Thomas', 'triangle', 1)),
);

test('a mixed element has the dofs of its parts on each entity', () => {
  expect(dofsPerEntity(element)).toEqual([1, 3, 1]);
  expect(entityDofs(element, 1, 2)).toEqual([7, 8, 12]);
  expect(facetDofs(element, 0)).toEqual([1, 2, 3, 4, 10]);
});

test('facet i of an interval is vertex i', () => {
  expect(facetDofs(createElement(family('Lagrange', 'interval', 2)), 1)).toEqual([1]);
});

test('global dofs go by part, dimension, entity and position', () => {
  const numbering = globalNumbering(element, [4, 5, 2]);
  expect(numbering.globalDimension).toBe(4 + 2 * 5 + 2 + 5);
  expect(cellDofs(numbering, [[1, 2, 3], [4, 3, 2], [1]])).toEqual([
    1, 2, 3, 12, 13, 10, 11, 8, 9, 15, 20, 19, 18,
  ]);
});
