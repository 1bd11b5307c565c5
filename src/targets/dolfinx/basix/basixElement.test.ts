import { expect, test } from 'vitest';
import { createElement } from '../../../elements/createElement';
import tabulations from '../testing/basix.json';
import { basixElement } from './basixElement';
import { BASIX_FAMILIES } from './dofs';

const POINT = [0.19, 0.31, 0.23];
const familyOf = (name) => Object.keys(BASIX_FAMILIES).find((family) => BASIX_FAMILIES[family].name === name);

test('Basix has tabulated every family that is offered', () => {
  expect(new Set(tabulations.map(([name]) => familyOf(name)))).toEqual(new Set(Object.keys(BASIX_FAMILIES)));
});

test.each(tabulations)(
  '%s on a %s, of degree %i, has the basis that Basix tabulates',
  (name, cell, degree, expected) => {
    const element = basixElement(createElement({ kind: 'family', family: familyOf(name), cell, degree }));
    const point = POINT.slice(0, element.referenceCell.dimension);
    const sums = new Array(element.dimension).fill(0);
    element
      .tabulate(
        point.map(() => 0),
        [point],
      )
      .forEach((value, k) => {
        sums[Math.floor(k / element.referenceSize)] += value * Math.sqrt(1 + (k % element.referenceSize));
      });
    expect(sums).toEqual(expected.map((value) => expect.closeTo(value, 8)));
  },
);
