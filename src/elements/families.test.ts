import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeIndices } from '../cells/lattice';
import { simplexOf } from '../cells/polytope';
import { cellDimension, entityMap, pointOnEntity, referenceCell } from '../cells/referenceCell';
import { createElement } from './createElement';
import { facetDofs } from './dofMap';
import { familyNamed } from './families';
import { enriched, family, familySpecs, simple } from './testing/specs';

const SEEDED = { seed: 2009, numRuns: 4 };
const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const largest = (values) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
const pointIn = (d) =>
  fc
    .array(fc.integer({ min: 1, max: 99 }), { minLength: d + 1, maxLength: d + 1 })
    .map((shares) => shares.slice(1).map((share) => share / shares.reduce((a, b) => a + b)));

/** By dof, then component. */
function basisAt(element, x, derivative = x.map(() => 0)) {
  const values = [...element.tabulate(derivative, [x])];
  return Array.from({ length: element.dimension }, () => values.splice(0, element.valueSize));
}
const interpolate = (element, f) =>
  element.functionals.map(({ points, weights }) =>
    points.reduce((sum, x, p) => sum + dot(weights[p], f(x)), 0),
  );
const evaluate = (element, dofs, x, derivative?) =>
  basisAt(element, x, derivative).reduce(
    (sum, phi, i) => sum.map((value, c) => value + dofs[i] * phi[c]),
    Array(element.valueSize).fill(0),
  );

function dualityError(element) {
  const { dimension: n, valueSize, functionals } = element;
  return largest(
    functionals.flatMap(({ points, weights }, i) => {
      const table = element.tabulate(
        points[0].map(() => 0),
        points,
      );
      const row = functionals.map((_, j) => (i === j ? -1 : 0));
      weights.forEach((w, p) =>
        row.forEach((_, j) => w.forEach((wc, c) => (row[j] += wc * table[(p * n + j) * valueSize + c]))),
      );
      return row;
    }),
  );
}

/** The part of a value that must be continuous across a facet. */
function trace(element, facet, value) {
  if (element.mapping === 'identity') return value;
  const { entities, vertices, dimension } = referenceCell(element.cell);
  const [origin, ...others] = entities[dimension - 1][facet].map((v) => vertices[v]);
  const [s, t = [0, 0, 1]] = others.map((vertex) =>
    [0, 1, 2].map((k) => (vertex[k] ?? 0) - (origin[k] ?? 0)),
  );
  if (element.mapping === 'covariant Piola') return [dot(value, s), dot(value, t)];
  return [
    dot(
      value,
      [0, 1, 2].map((k) => s[(k + 1) % 3] * t[(k + 2) % 3] - s[(k + 2) % 3] * t[(k + 1) % 3]),
    ),
  ];
}

const ELEMENTS = [
  // The other families are tested on physical cells, in runtime/families.test.ts.
  ...familySpecs(4).filter((spec) => familyNamed(spec.family).position <= familyNamed('Bubble').position),
  enriched(family('Lagrange', 'triangle', 1), family('Bubble', 'triangle', 3)),
  enriched(family('Bubble', 'tetrahedron', 4), family('Lagrange', 'tetrahedron', 2)),
].map((spec) => createElement(spec));

describe.each(ELEMENTS.map((element) => [element.signature, element]))('%s', (_, element) => {
  const d = cellDimension(element.cell);
  const name = element.spec.family ?? 'enriched';

  test('has its functionals on the entities that it announces, and a basis dual to them', () => {
    const owners = element.entityDofs.flatMap((row, dimension) =>
      row.flatMap((dofs, index) => dofs.map(() => ({ dimension, index }))),
    );
    expect(element.functionals.map(({ entity }) => entity)).toEqual(owners);
    expect(dualityError(element)).toBeLessThan(1e-12);
  });

  if (name !== 'Bubble')
    test('reproduces polynomials, and their derivatives', () => {
      const isTrimmed = /Thomas|Fortin|^Nedelec$/.test(name);
      const degree = name === 'enriched' ? 1 : element.degree - (isTrimmed ? 1 : 0);
      fc.assert(
        fc.property(
          pointIn(d),
          pointIn(d),
          fc.constantFrom(...latticeIndices(simplexOf(d), degree + 1)),
          (x, slope, beta) => {
            // Component c is (c + 1/2 + slope·x)^degree.
            const f = (y, orders = beta.map(() => 0)) =>
              Array.from({ length: element.valueSize }, (_, c) => {
                let [power, scale] = [degree, 1];
                orders.forEach((order, k) =>
                  Array.from({ length: order }, () => (scale *= power-- * slope[k])),
                );
                return scale * (c + 0.5 + dot(slope, y)) ** power;
              });
            const dofs = interpolate(element, f);
            expect(evaluate(element, dofs, x)).toEqual(f(x).map((value) => expect.closeTo(value, 11)));
            expect(evaluate(element, dofs, x, beta)).toEqual(
              f(x, beta).map((value) => expect.closeTo(value, 8)),
            );
          },
        ),
        SEEDED,
      );
    });

  if (!['Discontinuous Lagrange', 'DQ'].includes(name))
    test('has a trace on each facet that its dofs there fix in the same way', () => {
      const points = name === 'Crouzeix-Raviart' ? fc.constant(Array(d - 1).fill(1 / d)) : pointIn(d - 1);
      fc.assert(
        fc.property(points, (local) => {
          const [first, ...others] = referenceCell(element.cell).entities[d - 1].map((_, facet) => {
            const traces = basisAt(
              element,
              pointOnEntity(entityMap(element.referenceCell, { dimension: d - 1, index: facet }), local),
            ).map((phi) => trace(element, facet, phi));
            const own = facetDofs(element, facet);
            expect(largest(traces.filter((_, i) => !own.includes(i)).flat())).toBeLessThan(1e-10);
            // The faces of a hexahedron do not all list their vertices and edges in one order.
            const values = own.flatMap((i) => traces[i]);
            return element.cell === 'hexahedron' ? values.sort((a, b) => a - b) : values;
          });
          for (const other of others)
            expect(largest(other.map((value, k) => value - first[k]))).toBeLessThan(1e-10);
        }),
        SEEDED,
      );
    });
});

test.each([
  ['Raviart-Thomas', [3, 8, 15], [4, 15, 36]],
  ['Brezzi-Douglas-Marini', [6, 12, 20], [12, 30, 60]],
  ['Brezzi-Douglas-Fortin-Marini', [3, 9, 17], [4, 18, 44]],
  ['Nedelec', [3, 8, 15], [6, 20, 45]],
  ['Nedelec 2nd kind H(curl)', [6, 12, 20], [12, 30, 60]],
])('%s has the known dimensions', (name, triangle, tetrahedron) => {
  expect([1, 2, 3].map((k) => simple(name, 'triangle', k).dimension)).toEqual(triangle);
  expect([1, 2, 3].map((k) => simple(name, 'tetrahedron', k).dimension)).toEqual(tetrahedron);
});

test('the lowest Nedelec and Raviart-Thomas functions are the Whitney forms', () => {
  const x = [0.1, 0.2, 0.3];
  const lambda = [0.4, ...x];
  const gradients = [
    [-1, -1, -1],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const { entities, vertices } = referenceCell('tetrahedron');
  const edgeForms = entities[1].map(([a, b]) =>
    x.map((_, k) => expect.closeTo(lambda[a] * gradients[b][k] - lambda[b] * gradients[a][k], 14)),
  );
  const faceForms = vertices.map((vertex, f) =>
    x.map((xk, k) => expect.closeTo(2 * (-1) ** f * (xk - vertex[k]), 14)),
  );
  expect(basisAt(simple('Nedelec', 'tetrahedron', 1), x)).toEqual(edgeForms);
  expect(basisAt(simple('Raviart-Thomas', 'tetrahedron', 1), x)).toEqual(faceForms);
});

test('the cubic bubble is 27 λ₀λ₁λ₂', () => {
  expect(basisAt(simple('Bubble', 'triangle', 3), [0.2, 0.3])).toEqual([
    [expect.closeTo(27 * 0.5 * 0.2 * 0.3, 14)],
  ]);
});

test.each([
  ['interval', 20, 1e-10],
  ['triangle', 12, 1e-12],
  ['triangle', 20, 1e-9],
  ['tetrahedron', 8, 1e-12],
])('Lagrange on the %s of degree %i matches the product formula to %d', (cell, k, tolerance) => {
  const element = simple('Lagrange', cell, k);
  const barycentric = (x) => [1 - x.reduce((a, b) => a + b), ...x];
  const factor = (lambda, n) => (n === 0 ? 1 : (factor(lambda, n - 1) * (k * lambda - n + 1)) / n);
  fc.assert(
    fc.property(pointIn(cellDimension(cell)), (x) => {
      const exact = element.functionals.map(({ location }) =>
        barycentric(location).reduce(
          (product, node, v) => product * factor(barycentric(x)[v], Math.round(k * node)),
          1,
        ),
      );
      expect(largest(basisAt(element, x).map(([phi], i) => phi - exact[i]))).toBeLessThan(
        tolerance * largest(exact),
      );
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test.each(['Raviart-Thomas', 'Brezzi-Douglas-Fortin-Marini', 'Nedelec 2nd kind H(curl)'])(
  '%s stays accurate at its highest degree',
  (name) => {
    expect(dualityError(simple(name, 'triangle', 12))).toBeLessThan(1e-9);
  },
);
