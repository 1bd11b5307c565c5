import { expect, test } from 'vitest';
import { cellDimension } from '../../cells/polytope';
import { createElement } from '../../elements/createElement';
import { degreeRanges } from '../../elements/describe/degreeRanges';
import { FAMILIES } from '../../elements/families';
import { fitChoice, menuCells, menuDegrees, specOfChoice } from './menu';
import { MENU_FAMILIES } from './state';

const ranges = degreeRanges();

test('every choice that the menu offers is an element, and every family is among them', () => {
  const families = new Set();
  for (const family of MENU_FAMILIES)
    for (const cell of menuCells(family, ranges))
      for (const degree of menuDegrees(family, cell, ranges)) {
        const { spec } = createElement(specOfChoice({ family, cell, degree, shape: 'single' }));
        if (spec.kind === 'family') families.add(spec.family);
        const d = cellDimension(cell);
        expect(createElement(specOfChoice({ family, cell, degree, shape: 'tensor' })).valueShape).toEqual([
          d,
          d,
        ]);
      }
  expect(families).toEqual(new Set(FAMILIES.map(({ name }) => name)));
});

test('a choice that does not exist becomes the nearest that does', () => {
  const fit = (family, cell, degree) => fitChoice({ family, cell, degree, shape: 'single' }, ranges);
  expect(fit('RT', 'interval', 0)).toMatchObject({ cell: 'triangle', degree: 1 });
  expect(fit('CR', 'triangle', 1e9)).toMatchObject({ degree: 1 });
  expect(fit('Bubble', 'tetrahedron', 2)).toMatchObject({ degree: 4 });
});
