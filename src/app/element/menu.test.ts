import * as v from 'valibot';
import { expect, test } from 'vitest';
import { cellDimension } from '../../cells/polytope';
import { createElement } from '../../elements/createElement';
import { menuEntries } from '../../elements/describe/menuEntries';
import { FAMILIES } from '../../elements/families';
import { family } from '../../elements/testing/specs';
import { choiceLike, fitChoice, onCell, shapesOf, specOfChoice } from './menu';
import { degreeNotes, elementTitle } from './naming';
import { DEFAULT_ELEMENT_STATE, elementStateSchema } from './state';

const menu = menuEntries();
const choice = (family, cell, degree, rest = {}) => ({ family, cell, degree, shape: 'single', ...rest });
const build = (...parts) => createElement(specOfChoice(choice(...parts), menu));

test('every choice that the menu offers is an element, and every family is among them', () => {
  const families = new Set();
  for (const entry of menu)
    for (const { cell, degree } of entry.offers) {
      const { spec } = build(entry.names[0], cell, degree);
      if (spec.kind === 'family') families.add(spec.family);
      const d = cellDimension(cell);
      if (shapesOf(entry).includes('tensor'))
        expect(build(entry.names[0], cell, degree, { shape: 'tensor' }).valueShape).toEqual([d, d]);
    }
  expect(families).toEqual(new Set(FAMILIES.map(({ name }) => name)));
});

test('every variant that the menu offers is another element', () => {
  const seen = new Set();
  for (const { names, offers } of menu)
    for (const { cell, degree, variants } of offers.filter((offer) => offer.degree <= 3))
      for (const variant of variants) {
        const [plain, varied] = [{}, { variant }].map((rest) => build(names[0], cell, degree, rest));
        expect(varied.signature).not.toBe(plain.signature);
        if (varied.spec.kind === 'restricted') expect(varied.dimension).toBeLessThan(plain.dimension);
        seen.add(variant);
      }
  expect(seen.size).toBe(6);
});

test.each([
  ['Lagrange', 2, 'Lagrange 2'],
  ['DG', 0, 'Discontinuous Lagrange 0'],
  ['CR', 1, 'Crouzeix-Raviart 1'],
  ['RT', 2, 'Raviart-Thomas 1'],
  ['BDM', 2, 'Brezzi-Douglas-Marini 2'],
  ['BDFM', 2, 'Brezzi-Douglas-Fortin-Marini 2'],
  ['N1curl', 1, 'Nédélec 0'],
  ['N2curl', 1, 'Nédélec 2nd kind 1'],
  ['Bubble', 3, 'Bubble 3'],
  ['Enriched', 2, 'Lagrange 2 + Bubble 3'],
  ['Quadrature', 3, 'Quadrature 3'],
])('the stored choice %s %i of the first release is still %s', (name, degree, title) => {
  const stored = { ...DEFAULT_ELEMENT_STATE, element: choice(name, 'triangle', degree) };
  const state = v.parse(elementStateSchema, stored);
  expect(state).toEqual(stored);
  const spec = specOfChoice(fitChoice(state.element, menu), menu);
  expect(elementTitle(spec, { menu, dialect: 'form' })).toBe(title);
});

test('a choice that does not exist becomes the nearest that does', () => {
  const fit = (...parts) => fitChoice(choice(...parts), menu);
  expect(fit('RT', 'interval', 0)).toMatchObject({ cell: 'triangle', degree: 1 });
  expect(fit('CR', 'triangle', 1e9)).toMatchObject({ degree: 1 });
  expect(fit('Bubble', 'tetrahedron', 2)).toMatchObject({ degree: 4 });
  expect(fit('No such', 'triangle', 2)).toEqual(choice('Lagrange', 'triangle', 2));
  expect(fit('Regge', 'triangle', 0, { shape: 'tensor', variant: 'vertex' })).toEqual(
    choice('Regge', 'triangle', 0),
  );
});

test('another cell gives the family that stands for this one there', () => {
  expect(onCell(choice('RT', 'triangle', 2), 'hexahedron', menu).family).toBe('NCF');
  expect(onCell(choice('Q', 'hexahedron', 2), 'triangle', menu).family).toBe('Lagrange');
});

test('the menu starts at the element that was in view', () => {
  expect(choiceLike(family('RTCE', 'quadrilateral', 2), menu)).toEqual(choice('RTCE', 'quadrilateral', 2));
  expect(choiceLike({ kind: 'quadrature', cell: 'interval', pointsPerAxis: 30 }, menu)).toEqual(
    choice('Quadrature', 'interval', 10),
  );
});

test('a degree that the dialects count differently is explained', () => {
  const notes = (name, dialect) => degreeNotes(family(name, 'triangle', 2), { menu, dialect });
  expect(notes('Nedelec', 'ufl')).toEqual([expect.stringContaining('this one has degree 1')]);
  expect(notes('Lagrange', 'form')).toEqual([]);
});
