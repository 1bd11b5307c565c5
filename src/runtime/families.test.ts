import { describe, expect, test } from 'vitest';
import { plainDomain } from '../cells/domain';
import { isSimplex } from '../cells/polytope';
import { entityMap, pointOnEntity, referenceCell } from '../cells/referenceCell';
import { range } from '../common/shape';
import { combination, dot } from '../common/vectors';
import { expectClose } from '../compiler/testing/tensors';
import { completeDegree } from '../elements/completeDegree';
import { continuityOf, sobolevSpaceOf } from '../elements/continuity';
import { createElement } from '../elements/createElement';
import { cellDofs, globalNumbering } from '../elements/dofMap';
import { customSpecs } from '../elements/testing/customSpecs';
import { family, familySpecs } from '../elements/testing/specs';
import { facetNormal, toPhysical, toReference } from './cellGeometry';
import { interpolator } from './interpolator';
import { mappedBasis } from './mappedBasis';
import { bentCell, neighbours, symmetriesOf } from './testing/cells';

const isCheap = ({ cell, degree }) => cell !== 'hexahedron' || degree < 3;
const SPECS = [
  ...familySpecs(3).filter(isCheap),
  family('Serendipity', 'hexahedron', 5),
  family('NCE', 'hexahedron', 3),
  { ...family('Lagrange', 'tetrahedron', 4), variant: 'gll_warped' },
  { ...family('Q', 'quadrilateral', 4), variant: 'gll_warped' },
  { kind: 'broken', parts: [family('Raviart-Thomas', 'triangle', 2)] },
  { kind: 'broken', parts: [family('Argyris', 'triangle', 5)] },
  { kind: 'restricted', parts: [family('Lagrange', 'triangle', 3)], to: 'facet' },
  { kind: 'symmetric', parts: [family('Lagrange', 'triangle', 2)], size: 2 },
  { kind: 'symmetric', parts: [family('Hermite', 'triangle', 3)], size: 2 },
  { kind: 'enriched', parts: [family('Morley', 'triangle', 2), family('Bubble', 'triangle', 3)] },
  ...Object.values(customSpecs),
];
const wave = (count) => range(count).map((k) => Math.sin(1 + k * k));
const titleOf = (element) => element.spec.name ?? element.signature;

describe.each(SPECS.map((spec) => createElement(spec)).map((element) => [titleOf(element), element]))(
  '%s, on physical cells',
  (_, element) => {
    const { domain } = element;
    const reference = referenceCell(domain.cell);
    const d = reference.dimension;
    const vertexNumbers = reference.vertices.map((_, k) => (5 * k + 3) % 11);
    const sheared = reference.vertices.map((vertex) =>
      combination(
        [2, -1, 3].slice(0, d),
        vertex,
        [
          [-0.7, 0.2, 0.1],
          [0.3, 0.9, -0.2],
          [0.1, 0.4, 1.2],
        ].slice(0, d),
      ),
    );

    test('the dofs are dual to the basis', () => {
      const cell = {
        domain,
        nodes: element.functionals.some(({ physical }) => physical) ? sheared : bentCell(domain),
        vertexNumbers,
      };
      const { points, dofsOf } = interpolator(element);
      const dofs = wave(element.dimension);
      const values = mappedBasis(element, points)(cell, dofs);
      expectClose(
        [...dofsOf(cell, (_, p) => values.subarray(p * element.valueSize, (p + 1) * element.valueSize))],
        dofs,
        1e-9,
      );
    });

    const complete = element.livesOnFacets ? -1 : completeDegree(element);
    if (complete >= 0)
      test('the polynomials of its complete degree are reproduced', () => {
        const cell = { domain, nodes: sheared, vertexNumbers };
        const rows = element.valueShape.at(-1) ?? 1;
        // Matrices are symmetric.
        const field = (x) =>
          range(element.valueSize).map(
            (c) =>
              (0.3 + (c % rows) + Math.floor(c / rows) + dot([0.2, -0.3, 0.1].slice(0, d), x)) ** complete,
          );
        const point = [0.21, 0.32, 0.13].slice(0, d);
        expectClose(
          [...mappedBasis(element, [point])(cell, interpolator(element).dofsOf(cell, field))],
          field(toPhysical(cell, point)),
          1e-9,
        );
      });

    if (!element.livesOnFacets)
      test('its Sobolev space is the one that two neighbours show', () => {
        const computed = sobolevSpaceOf(continuityOf(element));
        expect(computed === 'H2' && element.sobolevSpace === 'H1' ? 'H1' : computed).toBe(
          d === 1 && element.spec.family === 'Crouzeix-Raviart' ? 'H1' : element.sobolevSpace,
        );
      });

    // Bogner, Fox and Schmit's element is for rectangles only.
    if (element.sobolevSpace !== 'L2' && d > 1 && element.spec !== customSpecs.bognerFoxSchmit)
      test('its trace is continuous between bent neighbours, however they are numbered', () => {
        const symmetries = symmetriesOf(domain).filter(
          (_, k) => d < 3 || k % 5 === 0 || isSimplex(domain.cell),
        );
        let tried = 0;
        symmetries.forEach((symmetry, k) => {
          const pair = neighbours(domain, k % reference.facets.length, symmetry);
          const shared = [pair.facet, pair.neighbour.facet].map((facet, side) =>
            reference.facets[facet].map((v) => pair.vertexNumbers[side][v]),
          );
          if (isSimplex(domain.cell) && String(shared[0]) !== String(shared[1])) return;
          tried++;
          const cells = [pair.cell, pair.neighbour.cell].map((nodes, side) => ({
            domain,
            nodes,
            vertexNumbers: pair.vertexNumbers[side],
          }));
          const keys = pair.vertexNumbers.map((numbers) =>
            reference.entities.map((row) =>
              row.map((vertices) => String(vertices.map((v) => numbers[v]).sort())),
            ),
          );
          const numbering = globalNumbering(
            element,
            reference.entities.map(() => 30),
          );
          const onFacet = pointOnEntity(
            entityMap(reference, { dimension: d - 1, index: pair.facet }),
            [0.27, 0.41],
          );
          const n = facetNormal(cells[0], pair.facet, onFacet);
          const traces = cells.map((cell, side) => {
            const indices = keys[side].map((row, e) =>
              e ? row.map((key) => keys.flatMap((both) => both[e]).indexOf(key)) : pair.vertexNumbers[side],
            );
            const at = (order) => [
              ...mappedBasis(
                element,
                [toReference(cell, toPhysical(cells[0], onFacet))],
                order,
              )(cell, cellDofs(numbering, indices).map(Math.sin)),
            ];
            const tangential = (v) => v.map((entry, i) => entry - dot(v, n) * n[i]);
            const rows = range(d).map((i) => at(0).slice(i * d, (i + 1) * d));
            const t = tangential([0.3, -0.8, 0.5].slice(0, d));
            const between = (a) => [
              dot(
                a,
                rows.map((row) => dot(row, a)),
              ),
            ];
            return {
              H1: () => at(0),
              H2: () => [...at(0), ...at(1)],
              HDiv: () => [dot(at(0), n)],
              HCurl: () => tangential(at(0)),
              HDivDiv: () => between(n),
              HEin: () => between(t),
            }[element.sobolevSpace]();
          });
          expect(traces[0]).toEqual(traces[1].map((value) => expect.closeTo(value, 8)));
        });
        expect(tried).toBeGreaterThan(0);
      });
  },
);

test.each([
  ['Crouzeix-Raviart', 'triangle', 1, { value: 0, gradient: -1 }, 1],
  ['Morley', 'triangle', 2, { value: -1, gradient: 0 }, 2],
  ['Hermite', 'triangle', 3, { value: Infinity, gradient: -1 }, 3],
  ['Hermite', 'interval', 3, { value: Infinity, gradient: Infinity }, 3],
  ['Raviart-Thomas', 'tetrahedron', 2, { normal: Infinity, tangential: -1 }, 1],
  ['Serendipity', 'quadrilateral', 3, { value: Infinity }, 3],
  ['RTCE', 'quadrilateral', 2, { normal: -1, tangential: Infinity }, 1],
  ['Regge', 'triangle', 1, { 'normal-normal': -1, 'tangential-tangential': Infinity }, 1],
  ['Bubble', 'triangle', 3, { value: Infinity }, -1],
])(
  '%s on the %s of degree %i keeps %o, and is complete to degree %i',
  (name, cell, degree, continuity, complete) => {
    const element = createElement(family(name, cell, degree));
    expect(continuityOf(element)).toMatchObject(continuity);
    expect(completeDegree(element)).toBe(complete);
  },
);

test('a derivative dof of a function outside the space is its derivative', () => {
  const element = createElement(family('Argyris', 'triangle', 5));
  const cell = {
    domain: plainDomain('triangle'),
    nodes: [
      [1, 1],
      [3, 1],
      [1, 2],
    ],
  };
  const dofs = interpolator(element).dofsOf(cell, ([x, y]) => [x ** 6 * y]);
  // Vertex 1 has x⁶y and its five derivatives at (3, 1). Edge 2 runs along x, so its normal is −y.
  expectClose([...dofs.slice(6, 12), dofs[20]], [729, 1458, 729, 2430, 1458, 0, -64], 1e-10);
});
