import { expect, test } from 'vitest';
import { errorOf, lowerText } from '../../forms/testing/sources';
import { runProgram } from '../runProgram';
import { diagnosticOf } from '../testing/run';

const sourceOf = (text) => `import basix.ufl\nelement = ${text}`;
const elementOf = (text) => runProgram(sourceOf(text), 'ufl').loneElements[0];

test.each([
  ['FiniteElement("DRT", triangle, 2)', 'BrokenElement(FiniteElement("RT", triangle, 2))'],
  [
    'basix.ufl.element("N1E", "triangle", 1, discontinuous=True)',
    'BrokenElement(FiniteElement("N1curl", triangle, 1))',
  ],
  ['basix.ufl.element("P", "quadrilateral", 0, discontinuous=True)', 'FiniteElement("DQ", quadrilateral, 0)'],
  ['FiniteElement("P", triangle, 3)["facet"]', 'FacetElement(FiniteElement("P", triangle, 3))'],
  ['FiniteElement("P- Lambda", tetrahedron, 2, 2)', 'FiniteElement("RT", tetrahedron, 2)'],
  ['FiniteElement("p- lambda", triangle, 2, form_degree=1)', 'FiniteElement("N1curl", triangle, 2)'],
  ['FiniteElement("P-", triangle, 2, 2)', 'FiniteElement("DG", triangle, 1)'],
  ['FiniteElement("p lambda", triangle, 2, 2)', 'FiniteElement("DG", triangle, 2)'],
  ['FiniteElement("P", tetrahedron, 1, 2)', 'FiniteElement("BDM", tetrahedron, 1)'],
  ['FiniteElement("Q-", hexahedron, 1, 1)', 'FiniteElement("NCE", hexahedron, 1)'],
  ['FiniteElement("p", triangle, 1, "default")', 'FiniteElement("CG", triangle, 1)'],
  ['basix.ufl.real_element("triangle", (2,))', 'VectorElement("R", triangle, 0)'],
  [
    'TensorElement("P", triangle, 1, symmetry={(1, 0): (0, 1)})',
    'basix.ufl.element("P", "triangle", 1, shape=(2, 2), symmetry=True)',
  ],
  [
    'FiniteElement("P", interval, 4, variant="gll_warped")',
    'basix.ufl.element("P", "interval", 4, basix.LagrangeVariant.gll_warped)',
  ],
])('%s is %s', (text, other) => expect(elementOf(text).signature).toBe(elementOf(other).signature));

test.each([
  ['FiniteElement("P", triangle, 3)["facet"]', 9],
  ['RestrictedElement(FiniteElement("P", triangle, 4), "interior")', 3],
  ['basix.ufl.blocked_element(FiniteElement("P", tetrahedron, 1), (3, 3), symmetry=True)', 24],
  ['FunctionSpace(Mesh(triangle), ("DG", 0, (2, 2), True))', 3],
])('%s has %d dofs', (text, dimension) => expect(elementOf(text).dimension).toBe(dimension));

test('gll_warped puts the points at the Gauss-Lobatto points', () => {
  const { functionals } = elementOf('FiniteElement("P", interval, 3, variant="gll_warped")');
  expect(functionals[2].location[0]).toBeCloseTo(0.5 - 0.5 / Math.sqrt(5), 14);
});

test.each([
  ['FiniteElement("P Lambda", triangle, 1, 3)', 'wrong-argument'],
  ['TensorElement("P", tetrahedron, 1, symmetry={(1, 0): (0, 1)})', 'unsupported-feature'],
  ['FiniteElement("P", triangle, 3)["facets"]', 'unknown-word'],
  ['FiniteElement("RT", triangle, 2, variant="gll_warped")', 'variant-ignored'],
])('%s gets %s', (text, code) => expect(diagnosticOf(sourceOf(text), 'ufl').code).toBe(code));

test.each(['form', 'ufl'])('in .%s, Real and trace functions have one value on a facet', (dialect) => {
  const on = (family, form) => `w = TestFunction(FiniteElement("${family}", cell, 0))\nL = ${form}`;
  expect(lowerText(dialect, on('R', 'w*dS')).terms).toHaveLength(1);
  expect(lowerText(dialect, on('HDiv Trace', 'w*dS + w*ds')).terms).toHaveLength(2);
  expect(errorOf(dialect, on('DG', 'w*dS')).code).toBe('unrestricted');
  expect(errorOf(dialect, on('HDiv Trace', 'f*w*dx'))).toMatchObject({
    code: 'trace-in-cell',
    underlined: 'w',
  });
  expect(errorOf(dialect, on('HDiv Trace', 'w.dx(0)*ds'))).toMatchObject({
    code: 'trace-derivative',
    underlined: 'w.dx(0)',
  });
});
