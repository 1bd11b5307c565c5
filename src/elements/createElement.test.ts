import { expect, test } from 'vitest';
import { createElement, elementKey, sameElement } from './createElement';
import { enriched, family, mixed } from './testing/specs';

const P1 = family('Lagrange', 'triangle', 1);
const B3 = family('Bubble', 'triangle', 3);
const RT = family('Raviart-Thomas', 'triangle', 1);
const quadrature = (pointsPerAxis) => ({ kind: 'quadrature', cell: 'triangle', pointsPerAxis });
const repeat = (times, wrap) => Array.from({ length: times }).reduce(wrap, P1);

test('equal specifications give one element', () => {
  expect(createElement(mixed(P1, RT))).toBe(createElement({ ...mixed({ ...P1 }, RT), shape: [3] }));
});

test('signatures name the parts', () => {
  expect(createElement(mixed(RT, quadrature(3))).signature).toBe(
    "MixedElement([FiniteElement('Raviart-Thomas', 'triangle', 1), Quadrature element with 9 quadrature point(s) (3x3) on a triangle])",
  );
});

test('a tensor element differs from a vector element of as many components', () => {
  const vector = createElement(mixed(P1, P1, P1, P1));
  const tensor = createElement({ ...vector.spec, shape: [2, 2] });
  expect([vector.valueShape, tensor.valueShape]).toEqual([[4], [2, 2]]);
  expect(elementKey(tensor)).not.toBe(elementKey(vector));
});

test('vector elements are enriched component by component', () => {
  const mini = createElement(enriched(mixed(P1, P1), mixed(B3, B3)));
  expect(mini).toBe(createElement(mixed(enriched(P1, B3), enriched(P1, B3))));
  expect(mini.dimension).toBe(8);
});

test.each(
  [
    ['lagrange-degree-zero', family('Lagrange', 'triangle', 0)],
    ['degree-too-low', family('Bubble', 'tetrahedron', 3)],
    ['degree-too-low', family('Discontinuous Lagrange', 'interval', -1)],
    ['degree-too-high', family('Lagrange', 'tetrahedron', 1000)],
    ['degree-not-whole', family('Lagrange', 'triangle', 1.5)],
    ['degree-not-whole', family('Lagrange', 'triangle', NaN)],
    ['only-one-degree', family('Crouzeix-Raviart', 'triangle', 2)],
    ['family-not-on-cell', family('Nedelec', 'interval', 1)],
    ['quadrature-element-points', quadrature(0)],
    ['quadrature-element-points', quadrature(1e6)],
    ['element-without-parts', mixed()],
    ['element-parts-on-different-cells', mixed(P1, family('Lagrange', 'interval', 1))],
    ['element-shape', { ...mixed(P1, P1), shape: [2, 2] }],
    ['element-too-large', repeat(60, (spec) => mixed(spec, spec))],
    ['element-too-deep', repeat(10_000, (spec) => mixed(spec))],
    ['enriched-parts-differ', enriched(P1, RT)],
    ['enriched-parts-differ', enriched(mixed(P1, P1), B3)],
    ['enriched-quadrature', enriched(P1, quadrature(2))],
    ['enriched-parts-overlap', enriched(P1, P1)],
    ['enriched-parts-overlap', enriched(family('Lagrange', 'triangle', 3), family('Bubble', 'triangle', 4))],
  ].map(([code, spec]) => [code, () => spec]),
)('refuses with %s', (code, spec) => {
  expect(() => createElement(spec())).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining({ code }) }),
  );
});

test('a vector element equals a mixture of its components, but remembers which it is', () => {
  const P1 = { kind: 'family', family: 'Lagrange', cell: 'triangle', degree: 1 };
  const [vector, mixture] = [false, true].map((separate) =>
    createElement({
      kind: 'mixed',
      parts: [{ kind: 'broken', parts: [{ kind: 'mixed', parts: [P1, P1], separate }] }, P1],
    }),
  );
  expect(sameElement(vector, mixture)).toBe(true);
  expect([vector, mixture].map(({ spec }) => createElement(spec).subElements[0].isBlocked)).toEqual([
    true,
    false,
  ]);
});
