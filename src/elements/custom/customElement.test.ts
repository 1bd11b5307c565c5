import { expect, test } from 'vitest';
import { continuityOf } from '../continuity';
import { createElement } from '../createElement';
import {
  complete,
  custom,
  customSpecs,
  derivative,
  entities,
  moment,
  monomial,
  normal,
  value,
  X,
} from '../testing/customSpecs';
import { simple } from '../testing/specs';

const [vertices, edges, [cell]] = [0, 1, 2].map((dimension) => entities('triangle', dimension));
const linear = (dofs, rest?) => custom('', 'triangle', complete('triangle', 1), dofs, rest);
const atVertices = vertices.map((v) => value(v));

function diagnosticOf(spec) {
  try {
    return void createElement(spec);
  } catch (error) {
    return error.diagnostic;
  }
}

test.each([
  [customSpecs.morley, simple('Morley', 'triangle', 2)],
  [customSpecs.whitney, simple('Raviart-Thomas', 'triangle', 1)],
  [linear(edges.map((e) => value(e))), simple('Crouzeix-Raviart', 'triangle', 1)],
])('a rebuilt family has the basis and the space of the built-in one, %#', (spec, builtIn) => {
  const element = createElement(spec);
  expect([...element.tabulate([0, 0], [[0.2, 0.3]])]).toEqual(
    [...builtIn.tabulate([0, 0], [[0.2, 0.3]])].map((x) => expect.closeTo(x, 13)),
  );
  expect([element.entityDofs, element.sobolevSpace]).toEqual([builtIn.entityDofs, builtIn.sobolevSpace]);
});

test('what is continuous is computed', () => {
  expect(continuityOf(createElement(customSpecs.rannacherTurek))).toEqual({ value: 0, gradient: -1 });
  expect(
    ['serendipity', 'unmappedBdm', 'bognerFoxSchmit'].map(
      (name) => createElement(customSpecs[name]).sobolevSpace,
    ),
  ).toEqual(['H1', 'HDiv', 'H2']);
});

test('an edit gives another element', () => {
  const [a, b] = [0.5, 0.4].map((s) => createElement(linear(edges.map((e) => value(e, [s])))));
  expect(a.signature).not.toBe(b.signature);
  expect(a.functionals[2].location).not.toEqual(b.functionals[2].location);
});

test('quadratics with two Gauss points on each edge miss the ellipse through those points', () => {
  const gauss = [-1, 1].map((sign) => 0.5 + sign / Math.sqrt(12));
  const spec = custom(
    '',
    'triangle',
    complete('triangle', 2),
    edges.flatMap((e) => gauss.map((s) => value(e, [s]))),
  );
  expect(diagnosticOf(spec)).toMatchObject({
    code: 'not-unisolvent',
    message: expect.stringContaining('1 - 6*x - 6*y + 6*x**2 + 6*x*y + 6*y**2'),
    figure: { cell: 'triangle', latex: '1 - 6x - 6y + 6x^{2} + 6xy + 6y^{2}' },
  });
});

test.each([
  ['dof-count', /2 dofs, but its space has dimension 3/, linear(atVertices.slice(1))],
  [
    'dependent-member',
    /Member 2 of the space, `2\*x`/,
    linear(atVertices, {
      space: [[monomial(0, 0)], [monomial(1, 0)], [[{ powers: [1, 0], coefficient: 2 }]]],
    }),
  ],
  ['unlike-dofs', /Vertex 0 has 1 dof, but vertex 2 has 0/, linear([...atVertices.slice(0, 2), value(cell)])],
  [
    'unlike-dofs',
    /Edge 0 and edge 1 have different/,
    linear(edges.map((e) => (e.index === 1 ? moment(e, monomial(0)) : value(e)))),
  ],
  ['not-unisolvent', /zero for `1`/, linear(edges.map((e) => derivative(e, normal(e))))],
  ['direction-count', /takes 0/, linear(edges.map((e) => value(e, undefined, X)))],
  [
    'foreign-direction',
    /vertex 0 uses a direction of edge 0/,
    linear(vertices.map((v) => derivative(v, normal(edges[0])))),
  ],
  ['point-off-entity', /edge 0/, linear(edges.map((e) => value(e, [1.5])))],
  ['mapping-needs-shape', /vectors of 2/, linear(atVertices, { mapping: 'covariant Piola' })],
  ['definition-too-large', /12/, linear(atVertices, { space: [[monomial(99, 0)]] })],
  [
    'dofs-not-symmetric',
    /reversed/,
    { ...customSpecs.rannacherTurek, dofs: entities('quadrilateral', 1).map((e) => value(e, [0.3])) },
  ],
])('%s: %s', (code, message, spec) => {
  expect(diagnosticOf(spec)).toMatchObject({ code, message: expect.stringMatching(message) });
});
