import { describe, expect, test } from 'vitest';
import { lowerForm } from '../forms/lowerForm';
import { Fingerprints } from '../forms/scalar/fingerprint';
import { decodeSource } from './decodeSource';
import { runProgram } from './runProgram';
import { diagnosticOf, inSetting, printedBy, withFirstFix } from './testing/run';

const fingerprints = new Fingerprints([1, 20, 300, 4000]);
const run = (lines, dialect = 'form') => runProgram(inSetting(lines, dialect), dialect);
const formNames = (lines, dialect) => run(lines, dialect).forms.map(({ name }) => name);
const specOf = (text, dialect) => run(`element = ${text}`, dialect).loneElements[0].spec;
const family = (name, degree, cell = 'triangle') => ({ kind: 'family', family: name, cell, degree });

/** Equal for forms with equal integrands, however they were written. */
function meaningOf(source, dialect) {
  return runProgram(source, dialect).forms.map(({ form, name }) => {
    const { terms, coefficients } = lowerForm(form, name);
    const sums = {};
    for (const { kind, subdomain, quadratureDegree, integrand } of terms) {
      const measure = `${kind} ${subdomain} ${quadratureDegree}`;
      sums[measure] = fingerprints.sum(sums[measure] ?? [0, 0, 0], fingerprints.of(integrand));
    }
    return [coefficients.map((each) => each.name), sums];
  });
}

describe('what is compiled', () => {
  test('is a, L and M in that order, and failing those the element', () => {
    expect(formNames('M = f*dx\nL = v*dx\nother = v*ds\na = v*u*dx')).toEqual(['a', 'L', 'M']);
    expect(run('')).toMatchObject({ forms: [], loneElements: [{ spec: family('Lagrange', 1) }] });
  });

  test('leaves out a length, a velocity or a matrix with one of those names', () => {
    expect(run('L = 2.0\nM = grad(b)\na = v*u*dx')).toMatchObject({ forms: [{ name: 'a' }], warnings: [] });
    expect(formNames('a = Function(V)\nL = a*v*dx')).toEqual(['L']);
    expect(diagnosticOf(inSetting('a = v*u\nL = v*dx'))?.code).toBe('no-measure');
  });

  test('in UFL may be a list, or a residual with its Jacobian', () => {
    expect(formNames('a = u*v*dx\nmass = f*dx\nforms = [mass, v*ds, a]', 'ufl')).toEqual([
      'mass',
      'form_1',
      'a',
    ]);
    expect(formNames('F = f**2*v*dx\nJ = derivative(F, f)', 'ufl')).toEqual(['J', 'F']);
  });

  test('is what a call of compile names, with its prefix and options', () => {
    const lines =
      'from ffc import *\na = v*u*dx\nb = v*dx\nFFC_OPTIONS["precision"] = "8"\nFFC_OPTIONS["no-evaluate_basis"] = True\ncompile([b], "Load", "quadrature", language="dolfin")';
    const { forms, prefix, options } = run(lines);
    expect([forms.map(({ name }) => name), prefix]).toEqual([['b'], 'Load']);
    expect(options).toEqual({
      representation: 'quadrature',
      language: 'dolfin',
      precision: 8,
      omit: ['evaluate_basis'],
    });
    expect(run('compile(W, "P2")')).toMatchObject({ forms: [], loneElements: [{ dimension: 12 }] });
    expect(run('compile(V)').options).toEqual({});
  });
});

test('every element is listed, under its name or its text', () => {
  const { elements } = run('g = Function(FiniteElement("DG", "triangle", 0))\nTestFunctions(W + V)');
  expect(elements.map(({ name }) => name)).toEqual([
    'V',
    'W',
    'TH',
    'element',
    'FiniteElement("DG", "triangle", 0)',
  ]);
});

describe('elements', () => {
  const [P1, P2] = [family('Lagrange', 1), family('Lagrange', 2)];
  const mixed = (...parts) => ({ kind: 'mixed', parts });
  test.each([
    ['form', 'FiniteElement("RT", "triangle", 0)', family('Raviart-Thomas', 1)],
    ['ufl', 'FiniteElement("RT", triangle, 1)', family('Raviart-Thomas', 1)],
    ['form', 'FiniteElement("nédélec", "TETRAHEDRON", 1)', family('Nedelec', 2, 'tetrahedron')],
    ['ufl', 'FiniteElement("N1curl", "tetrahedron", 2)', family('Nedelec', 2, 'tetrahedron')],
    ['form', 'FiniteElement("Brezzi–Douglas–Marini", "triangle", 1)', family('Brezzi-Douglas-Marini', 1)],
    ['form', 'VectorElement("CG", shape="triangle", degree=1, vector_dim=1)', mixed(P1)],
    ['form', 'V + V + V', mixed({ ...mixed(P1, P1), separate: true }, P1)],
    ['form', 'VectorElement("CG", "triangle", 1, 3)', mixed(P1, P1, P1)],
    ['form', 'QuadratureElement("triangle", 3)', { kind: 'quadrature', cell: 'triangle', pointsPerAxis: 3 }],
    [
      'ufl',
      'FiniteElement("Quadrature", triangle, 3)',
      { kind: 'quadrature', cell: 'triangle', pointsPerAxis: 2 },
    ],
    ['ufl', 'V + FiniteElement("B", triangle, 3)', { kind: 'enriched', parts: [P1, family('Bubble', 3)] }],
    ['ufl', 'MixedElement(W, V)', mixed(mixed(P2, P2), P1)],
    ['ufl', 'TensorElement(V)', { ...mixed(P1, P1, P1, P1), shape: [2, 2] }],
    [
      'ufl',
      'basix.ufl.element(basix.ElementFamily.P, basix.CellType.triangle, 1, discontinuous=True)',
      family('Discontinuous Lagrange', 1),
    ],
    ['ufl', 'basix.ufl.element("RT", "triangle", 1, shape=(2,))', family('Raviart-Thomas', 1)],
    ['ufl', 'FunctionSpace(mesh, ("Lagrange", 2, (mesh.geometry.dim,)))', mixed(P2, P2)],
    [
      'ufl',
      'FunctionSpace(mesh, "P", 1)*FunctionSpace(mesh, V)*FunctionSpace(mesh, "CG", 2)',
      mixed(P1, P1, P2),
    ],
  ])('in .%s, %s', (dialect, text, spec) => expect(specOf(text, dialect)).toEqual(spec));
});

test.each([
  ['form', 'M = dot(b[::-1], [1, 2])*dx', 'M = (b[1] + 2*b[0])*dx'],
  ['form', 'K = [[1, 2], [3, f]]\nM = K[i][j]*b[i]*b[j]*dx', 'M = dot(b, mult([[1, 2], [3, f]], b))*dx'],
  ['form', 'g = [1, f]\ng += b\nM = dot(g, b)*dx', 'M = ((1 + b[0])*b[0] + (f + b[1])*b[1])*dx'],
  ['form', 'M = len([1, 2] + vec(b))*f*dx', 'M = 4*f*dx'],
  ['form', 'import numpy\nM = dot(numpy.dot(2*numpy.identity(2), vec(b)), b)*dx', 'M = 2*dot(b, b)*dx'],
  ['form', 'M = f*Integral("exterior facet", 2)', 'M = f*ds(2)'],
  ['ufl', 'M = inner(grad(b)[:1, 1:], as_matrix([[3]]))*dx', 'M = 3*b[0].dx(1)*dx'],
  ['ufl', 'x, y = b\nM = (grad(b) @ b)[0]*dx', 'M = (b[0].dx(0)*b[0] + b[0].dx(1)*b[1])*dx'],
  [
    'ufl',
    'M = f*Measure("ds", mesh)(1, metadata={"quadrature_degree": 2})',
    'M = f*ds(subdomain_id=1, degree=2)',
  ],
  ['ufl', 'g = f\nM = replace(f*f*dx, {g: b[0]})', 'M = b[0]**2*dx'],
  ['ufl', 'M = Dn(f)*ds', 'M = dot(grad(f), n)*ds'],
])('in .%s, %j means %j', (dialect, first, second) => {
  expect(meaningOf(inSetting(first, dialect), dialect)).toEqual(
    meaningOf(inSetting(second, dialect), dialect),
  );
});

test('action without a function takes a new coefficient', () => {
  const { arguments: held, coefficients } = lowerForm(run('L = action(u*v*dx)', 'ufl').forms[0].form, 'L');
  expect([held.length, coefficients.length]).toEqual([1, 1]);
});

test('a loop over `i` rebinds the name, and a comprehension does not', () => {
  expect(printedBy('c = [i for i in range(2)]\nprint(i)\nfor i in range(2): pass\nprint(i)')).toBe('i\n1\n');
});

describe('a file as people save it means the same as a clean one', () => {
  const clean =
    '# Température\nV = FiniteElement("Lagrange", "triangle", 1)\nv = TestFunction(V)\nθ = Function(V)\ndef half(w):\n    """Halves."""\n    return 0.5*w\n\nL = half(θ)*v*dx \\\n  - v*ds\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['with a byte order mark', Buffer.from(`\ufeff${clean}`)],
    ['in UTF-16', utf16(`\ufeff${clean}`)],
    ['in big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
    ['in UTF-16 without a mark', utf16(clean)],
    ['with CR LF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(clean.replaceAll('\n', '\r'))],
  ])('%s', (_, bytes) => expect(decodeSource(bytes)).toBe(clean));

  test('in Windows-1252', () =>
    expect(decodeSource(Uint8Array.of(0x93, 0xe9, 0x96, 0x80, 0x94))).toBe('“é–€”'));

  test.each([
    ['undecoded, with a mark and CR LF', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
    ['with tabs and no last line end', clean.replaceAll('    ', '\t').trimEnd()],
    ['indented', clean.replace(/^/gm, '   ')],
    ['with spaces at the ends of lines', clean.replaceAll('\n', ' \t\n')],
    [
      'from a PDF',
      clean
        .replace('"Lagrange"', '“Lagrange”')
        .replace('- v', '− v')
        .replaceAll('*', '∗')
        .replaceAll(' ', '\u00a0')
        .replace('θ)', '𝜃)'),
    ],
  ])('%s', (_, source) => expect(meaningOf(source, 'form')).toEqual(meaningOf(clean, 'form')));
});

describe('quick fixes lead from a tutorial to its forms', () => {
  const poisson =
    'V = FiniteElement("P", triangle, 1)\nu, v, f = TrialFunction(V), TestFunction(V), Coefficient(V)\na = inner(grad(u), grad(v))*dx\nL = f*v*dx - 6*v*ds';
  test.each([
    [
      'DOLFINx',
      `V = fem.functionspace(domain, ("Lagrange", 1))
u, v = ufl.TrialFunction(V), ufl.TestFunction(V)
f = fem.Function(V, name="source")
g = fem.Constant(domain, default_scalar_type(-6))
a = fem.form(ufl.dot(ufl.grad(u), ufl.grad(v)) * ufl.dx)
L = f * v * ufl.dx + g * v * ufl.Measure("ds", domain=domain)`,
    ],
    [
      'Firedrake',
      `V = FunctionSpace(mesh, "CG", 1)
u, v = TrialFunction(V), TestFunction(V)
x, y = SpatialCoordinate(mesh)
f = Function(V)
F = inner(grad(u), grad(v))*dx - inner(f, v)*dx + 6*v*ds`,
    ],
  ])('%s', (_, tutorial) => {
    let source = tutorial;
    for (let fixes = 0; fixes < 12 && diagnosticOf(source, 'ufl'); fixes++)
      source = withFirstFix(source, diagnosticOf(source, 'ufl'));
    expect(meaningOf(source, 'ufl')).toEqual(meaningOf(poisson, 'ufl'));
  });
});

test.each([
  'from fenics import *',
  'bc = DirichletBC(V, 0, "on_boundary")',
  'f = Expression("sin(x[0])", degree=2)',
  'Coefficient(V).interpolate(1)',
  'solve(1, 2)',
])('no quick fix throws away the line %j of a script', (line) => {
  const { fixes, cure } = diagnosticOf(`V = FiniteElement("P", triangle, 1)\n${line}`, 'ufl');
  expect([fixes, cure]).toEqual([undefined, expect.stringContaining('ffc --run')]);
});
