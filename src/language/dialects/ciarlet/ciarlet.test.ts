import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { expectClose, tensorOf } from '../../../compiler/testing/tensors';
import { plainLatex, typesetForms } from '../../../forms/latex/typesetForms';
import { complete } from '../../editor/complete';
import { hover } from '../../editor/hover';
import { runProgram } from '../../runProgram';
import { diagnosticOf } from '../../testing/run';

const CELL = 'T = ReferenceCell(triangle)\nx, y = T.coordinates\n';
const VERTICES = '[PointValue(a) for a in T.vertices]';
const MORLEY = `CiarletElement(T, space=polynomials(T, 2), dofs=${VERTICES} + [PointDerivative(e, e.normal) for e in T.edges])`;
const WHITNEY =
  'CiarletElement(T, space=[(1, 0), (0, 1), (x, y)], dofs=[Moment(e, 1, e.normal) for e in T.edges], mapping="contravariant Piola", name="My RT")';
const formOn = (element, integrand = 'u*v') =>
  `${CELL}V = ${element}\nv, u = TestFunction(V), TrialFunction(V)\na = ${integrand}*dx`;
const printed = (text) =>
  runProgram(`${CELL}element = FiniteElement("CG", T, 1)\nprint(${text})`, 'ufl').printed.trim();

describe.each(['form', 'ufl'])('in .%s', (dialect) => {
  test.each([
    [MORLEY, '"Morley", "triangle", 2', 'u*v'],
    [WHITNEY, `"RT", "triangle", ${dialect === 'ufl' ? 1 : 0}`, 'dot(u, v)'],
    ['CiarletElement(T, [1 - x - y, x, y], [Moment(e, 1) for e in T.facets])', '"CR", "triangle", 1', 'u*v'],
  ])('%s has the mass matrix of its family', (own, family, integrand) => {
    expectClose(
      tensorOf(formOn(own, integrand), { dialect }),
      tensorOf(formOn(`FiniteElement(${family})`, integrand), { dialect }),
    );
  });

  test.each([
    ['dof-count', `CiarletElement(T, polynomials(T, 2), «${VERTICES}»)`],
    ['dependent-member', `CiarletElement(T, space=«[1, x, 2*x - 1]», dofs=${VERTICES})`],
    [
      'not-unisolvent',
      'CiarletElement(T, polynomials(T, 2), «[PointValue(e, at=0.5 + s/12**0.5) for e in T.edges for s in (-1, 1)]»)',
    ],
    ['unlike-dofs', 'CiarletElement(T, [1], «[PointValue(T.edges[0])]»)'],
    ['direction-count', 'CiarletElement(T, [(1, 0)], [«PointValue(T)»])'],
    ['point-off-entity', 'CiarletElement(T, [1], [«PointValue(T, at=(1, 1))»])'],
    ['mapping-needs-shape', 'CiarletElement(T, [1], [PointValue(T)], «"covariant Piola"»)'],
    ['unknown-word', 'CiarletElement(T, [1], [PointValue(T)], mapping=«"Piola"»)'],
    ['member-shapes-differ', 'CiarletElement(T, «[(1, 0), 2*(x, y)]», [])'],
    ['member-variables', 'CiarletElement(T, «polynomials(T.edges[0], 1)», [])'],
    ['not-a-member', 'CiarletElement(T, «[((x, y), x)]», [])'],
    ['not-a-dof', `CiarletElement(T, [1], «[${VERTICES}]»)`],
    ['dof-of-other-cell', 'CiarletElement(T, [1], [«PointValue(ReferenceCell(interval))»])'],
    ['not-a-direction', 'PointValue(T.edges[0], «0.25»)'],
    ['no-normal', '«T.vertices[0].normal»'],
    ['not-a-polynomial', '1 + «1/x»'],
    ['not-a-polynomial', '«x**0.5»'],
    ['variables-differ', '«x*T.edges[0].coordinates[0]»'],
    ['polynomial-degree-too-high', '«x**10**9»'],
    ['definition-too-large', '«polynomials(T, 2, shape=(10**6, 10**6))»'],
    ['definition-too-large', 'CiarletElement(T, «[x]*1000», [])'],
  ])('%s: %s', (code, marked) => {
    const source = CELL + marked.replace(/[«»]/g, '');
    const { span, ...diagnostic } = diagnosticOf(source, dialect);
    expect([diagnostic.code, source.slice(span.start, span.end)]).toEqual([code, /«(.*)»/.exec(marked)[1]]);
  });
});

test.each([
  ['(1 - x - y)*(x + y)/2', '0.5*x + 0.5*y - 0.5*x**2 - x*y - 0.5*y**2'],
  ['(x + 0.1)*3 - 0.3 == 3*x', 'True'],
  ['x*(x, y), sum([x, -x])', '(x**2, x*y) 0'],
  ['polynomials(T, 2)', '[1, x, y, x**2, x*y, y**2]'],
  ['polynomials(T, 0, (2,)), polynomials(T, -1)', '[(1, 0), (0, 1)] []'],
  ['len(polynomials(ReferenceCell(hexahedron), 2)), len(ReferenceCell(hexahedron).faces[0].edges)', '10 4'],
])('%s is %s', (text, expected) => expect(printed(text)).toBe(expected));

test('a weight in the coordinates of the cell is restricted to the entity', () => {
  // Edge 0 runs from (1, 0) to (0, 1), so x = 1 − s there.
  const withWeights = (weights) =>
    tensorOf(formOn(`CiarletElement(T, [1, x, y], [Moment(e, w) for e, w in zip(T.edges, ${weights})])`), {
      dialect: 'ufl',
    });
  expectClose(withWeights('[x, 1 - y, 1 - x]'), withWeights('[1 - T.edges[0].coordinates[0]]*3'));
});

test('polynomials are under the budget of steps', () => {
  const source = 'x, y, z = ReferenceCell(hexahedron).coordinates\nwhile True: p = (1 + x + y + z)**18; p*p';
  expect(diagnosticOf(source, 'ufl').code).toBe('too-many-steps');
});

test('the mathematics shows the triple, and a name stays text', () => {
  const typeset = (source) => typesetForms(runProgram(source, 'ufl').forms);
  expect(typeset(formOn(MORLEY)).definitions).toEqual([
    String.raw`\text{V} = (K, P, L)`,
    String.raw`K = \text{the reference triangle}`,
    String.raw`P = \mathcal{P}_{2}`,
    String.raw`L = \{v \mapsto v(a) : a\text{ a vertex}\}`,
    String.raw`\phantom{L} \cup \{v \mapsto \partial_{\mathbf{n}} v(e(\tfrac{1}{2})) : e\text{ an edge}\}`,
  ]);
  const named = typeset(formOn(WHITNEY.replace('"My RT"', String.raw`r"}\href{a}$%"`), 'dot(u, v)'));
  expect(plainLatex(named)).not.toMatch(/\\href|[$%]/);
  for (const line of [...named.definitions, ...named.spaces])
    expect(() => katex.renderToString(line, { strict: 'error' })).not.toThrow();
});

test('the editor knows entities, mappings and definitions', () => {
  const labels = (text) =>
    complete(CELL + text.replace('|', ''), CELL.length + text.indexOf('|'), 'ufl').items.map(
      ({ label }) => label,
    );
  expect(labels('T.|')).toContain('facets');
  expect(labels('dofs = [Moment(e, 1, e.|) for e in T.edges]')).toContain('normal');
  expect(labels('CiarletElement(T, [], [], mapping="|")')).toContain('double covariant Piola');
  const source = formOn(WHITNEY, 'dot(u, v)');
  expect(hover(source, source.indexOf('normal'), 'ufl').title).toBe('e.normal');
  expect(katex.renderToString(hover(source, source.indexOf('V ='), 'ufl').latex)).toContain('span');
});
