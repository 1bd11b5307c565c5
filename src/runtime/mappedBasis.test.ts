import { expect, test } from 'vitest';
import { plainDomain } from '../cells/domain';
import { createElement } from '../elements/createElement';
import type { ElementSpec } from '../elements/element';
import { toPhysical } from './cellGeometry';
import { interpolator } from './interpolator';
import { mappedBasis } from './mappedBasis';

const family = (name: string, degree: number): ElementSpec => ({
  kind: 'family',
  family: name,
  cell: 'triangle',
  degree,
});
const MIRRORED = {
  domain: plainDomain('triangle'),
  nodes: [
    [1, 2],
    [0.5, 3.5],
    [2.5, 2.25],
  ],
};
const X = [0.2, 0.3];
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

test.each([
  ['vector Lagrange', { kind: 'mixed', parts: [family('Lagrange', 2), family('Lagrange', 3)] }],
  ['Raviart-Thomas', family('Raviart-Thomas', 3)],
  ['Brezzi-Douglas-Marini', family('Brezzi-Douglas-Marini', 2)],
  ['Nedelec', family('Nedelec', 3)],
] as [string, ElementSpec][])(
  'a quadratic field and its derivatives survive interpolation in %s',
  (_, part) => {
    const element = createElement({ kind: 'mixed', parts: [family('Lagrange', 1), part] });
    const field = ([x, y]: readonly number[]) => [x - y, x * y, x * x + 3 * y];
    const dofs = interpolator(element).dofsOf(MIRRORED, field);
    const derivatives = (order: number) => [...mappedBasis(element, [X], order)(MIRRORED, dofs)];
    const [x, y] = toPhysical(MIRRORED, X);
    expect(derivatives(0)).toEqual(close(field([x, y])));
    expect(derivatives(1)).toEqual(close([1, -1, y, x, 2 * x, 3]));
    expect(derivatives(2)).toEqual(close([0, 0, 0, 0, 0, 1, 1, 0, 2, 0, 0, 0]));
  },
);
