import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ProgramError } from './program';
import { runProgram } from './runProgram';
import { diagnosticOf, inSetting, withFirstFix } from './testing/run';

/** A code, lines with the span marked «so», a part of what is said, and what the first fix makes of the lines. */
const IN_FORM = [
  ['unexpected-character', 'a = «∇»u', 'grad(u)'],
  ['unexpected-character', 'a = b«·»b', 'dot(u, v)'],
  ['unexpected-character', 'g = f«²»', '**2'],
  ['typographic-character', 'g = f «−» 1', 'read as `-`', 'g = f - 1'],
  ['typographic-character', 'g = f«∗∗»2', 'read as `**`', 'g = f**2'],
  ['typographic-character', 'print(«“a”»)', 'PDF', 'print("a")'],
  ['typographic-character', "g = f(«'−'»)", 'PDF', 'g = f("-")'],
  ['typographic-character', 'g =«\u00a0»1', 'U+00A0', 'g = 1'],
  ['unclosed-string', 'g = «"CG, 1)»\nh = 1', 'End it with `"`'],
  ['unclosed-bracket', 'a = dot«(»grad(v), grad(u)*dx\nL = f*v*dx', 'missing `)`'],
  ['unmatched-bracket', 'a = v*u«)»*dx', 'closes nothing', 'a = v*u*dx'],
  ['unmatched-bracket', 'g = [f«)»', 'does not match the `[`'],
  ['stray-backslash', 'g = dot(b,«\\» b)', 'nothing follows', 'g = dot(b, b)'],
  ['invalid-number', 'c = «010»', 'zeros'],
  ['invalid-string', 'c = f"«{»v"', 'never closed'],
  ['unexpected-indent', 'c = 1\n«  »d = 2', 'no block', 'c = 1\nd = 2'],
  ['uneven-indent', 'if f:\n    c = 1\n«  »d = 2', 'tabs or spaces'],
  ['missing-block', '«def» g(w):\nreturn w', '`def` has no indented'],
  ['lost-continuation', 'a = v*u*dx\n«+» v*u*ds', 'left out', 'a = v*u*dx \\\n+ v*u*ds'],
  ['lost-continuation', 'a = v*u*dx\n  «-» v*u*ds', 'left out', 'a = v*u*dx \\\n  - v*u*ds'],
  ['missing-operator', 'a = v*u «dx»', '`u` and `dx`', 'a = v*u*dx'],
  ['missing-operator', 'a = 2«v»*u*dx', '`2` and `v`', 'a = 2*v*u*dx'],
  ['unexpected-token', 'a = v*u*dx «+»\nv*u*ds', 'end the line with `\\`'],
  ['unexpected-token', 'if f «=» 1: pass', '`==`'],
  ['unexpected-token', 'def g(w«)»\n  return w', 'Expected `:`'],
  ['reserved-word', '«lambda» = 2', '`lmbda`', 'lmbda = 2'],
  ['reserved-word', 'g = 2*«lambda»*div(b)', '`lmbda`'],
  ['reserved-word', 'def g(mu, «lambda»): pass', '`lmbda`'],
  ['caret-is-no-power', 'g = (f«^»2)', '`**`', 'g = (f**2)'],
  ['unsupported-syntax', 'def g(): «yield» 1', '`yield` is not supported'],
  ['unsupported-syntax', '«class A»:\n  def __getattr__(self, name): pass', '`__getattr__`'],
  ['unsupported-syntax', 'g = «|»f|', '`abs(f)`'],
  ['unexpected-token', '«try»:\n  pass', '`except` or `finally`'],
  ['uncaught-exception', '«raise ValueError("too thin")»', '`ValueError`: too thin'],
  ['wrong-operands', 'g = «{f + 1}*v»', 'Braces make a set'],
  ['wrong-operands', 'g = «f & f»', '`And(p, q)`'],
  ['unsupported-syntax', '«>>>» c = 1', 'prompts'],
  ['unsupported-syntax', 'c = «2»j', 'complex'],
  ['invalid-target', '«a(v, u)» = v*u*dx', 'without its arguments'],
  ['misplaced-statement', 'def g(w): pass\n«return» w', 'inside a function'],
  ['invalid-parameters', 'def g(p=1, «q»): pass', '`q` has no default'],
  ['undefined-name', 'g = «gard»(v)', 'Did you mean `grad`?', 'g = grad(v)'],
  ['undefined-name', 'g = «np».pi', 'import numpy as np'],
  ['undefined-name', 'g = «q»*dx', 'earlier line'],
  ['undefined-name', 'L = «x»*v*dx', '`x = Function(element)`'],
  ['unassigned-local', 'def g():\n  f = 2*«f»\ng()', 'hides'],
  [
    'unknown-attribute',
    'import math\nc = math.«sqr»(2)',
    'Did you mean `sqrt`?',
    'import math\nc = math.sqrt(2)',
  ],
  ['unknown-module', 'import «os»\n', '`math`, `numpy`, `ffc`, `ufl`, `basix.ufl`, `__future__`', ''],
  ['wrong-type', '«v, q» = TestFunction(V)', '`TestFunctions`'],
  ['wrong-type', 'for c in «3»: pass', '`range`'],
  ['wrong-type', 'g = b[«0.5»]', 'picks no component'],
  ['not-callable', 'g = «f(1 + f)»', '`f` is a scalar function', 'g = f*(1 + f)'],
  ['not-callable', 'g = «2(1 + f)»', '`2` is a whole number', 'g = 2*(1 + f)'],
  ['wrong-operands', 'g = «0.5*[f, f]»', 'plain list is not a vector'],
  ['wrong-operands', 'g = «grad*v»', '`grad` (a function)'],
  ['wrong-operands', 'def g(): f\nh = «g()*v»', 'without `return`'],
  ['wrong-argument', 'g = TestFunction(«f»)', 'needs an element'],
  ['wrong-argument', 'g = grad(«f*dx»)', '`f*dx` is a form'],
  ['wrong-argument', 'Q = FiniteElement("CG", «1», "triangle")', 'needs a cell'],
  ['wrong-argument', 'from math import sqrt\ng = sqrt(«f»)', 'no import hides it'],
  ['wrong-argument', 'compile(f*dx, «"../x"»)', 'without a folder'],
  ['wrong-argument-count', 'g = «dot(b)»', 'not given its argument `b`'],
  ['wrong-argument-count', 'g = «grad(f, f)»', 'takes 1 argument, but is given 2'],
  ['unknown-keyword', 'Q = «FiniteElement("CG", "triangle", degre=1)»', 'Did you mean `degree`?'],
  ['wrong-value', 'c = «int("two")»', 'not a whole number'],
  ['unpacking-mismatch', '«(v, q, r)» = TestFunctions(TH)', 'takes 3 values, but is given 2'],
  ['item-out-of-range', 'c = «[1, 2][2]»', 'from 0 to 1'],
  ['missing-key', 'c = «{2: 0}[3]»', 'Its keys are `2`'],
  ['division-by-zero', 'nu = 0.5\nc = 3*(«1/(1 - 2*nu)»)', '`(1 - 2*nu)` is 0'],
  ['number-overflow', 'c = «10.0**400»', 'overflows'],
  ['outside-domain', 'c = «sqrt(-1)»', '`sqrt(-1.0)`'],
  ['integer-division', 'g = «1/2»*f', 'made it 0', 'g = 1.0/2*f'],
  ['assertion-failed', '«assert len(b) == 3, "needs 3D"»', '`len(b) == 3` does not hold: needs 3D'],
  ['invalid-format', 'c = «"%d %d" % 1»', 'more fields'],
  ['printed-too-much', '«print("x"*200000)»', '100,000'],
  ['too-many-steps', 'for r in [1]:\n  «while r»:\n    for c in [1]: z = [0]*10**5', 'limit'],
  ['recursion-too-deep', 'g = lambda w: «g(w)»\ng(1)', 'limit'],
  ['object-too-large', 'c = «[0]*10**10»', 'limit'],
  ['nested-too-deeply', `c = ${'('.repeat(100)}«1»${')'.repeat(100)}`, 'limit'],
  [
    'unknown-word',
    'FiniteElement(«"Lagrnage"», "triangle", 1)',
    'Did you mean `"Lagrange"`?',
    'FiniteElement("Lagrange", "triangle", 1)',
  ],
  ['unknown-word', 'Constant(«"square"»)', '`"interval"`'],
  ['other-dialect', 'g = «inner»(b, b)', 'Here it is `dot`', 'g = dot(b, b)'],
  ['other-dialect', 'Constant(«triangle»)', 'belongs to UFL', 'Constant("triangle")'],
  ['other-dialect', 'FiniteElement(«"N1curl"», "triangle", 1)', 'count from 0'],
  ['other-dialect', 'Z = «W*V»', '`+` mixes'],
  ['other-dialect', 'g = «sin»(f)', 'from math import sin'],
  ['other-dialect', 'from «ufl» import *', 'switch'],
  ['not-compiled', 'L = f*v*dx\nM = «f*f»', 'no measure'],
  ['form-not-named', '«F» = v*(u - f)*dx', 'only those named', 'F = v*(u - f)*dx\na, L = lhs(F), rhs(F)\n'],
  ['compiled-twice', '«compile(V)»\ncompile(W)', 'later call'],
  ['invalid-compile-option', '«compile(V, options={"precision": 99})»', 'from 1 to 17'],
];

const IN_UFL = [
  ['other-dialect', 'g = «Function»(V)', 'Here it is `Coefficient`', 'g = Coefficient(V)'],
  ['other-dialect', 'g = «mult»(grad(b), b)', '`A*B`'],
  [
    'degree-counts-from-one',
    'FiniteElement("RT", triangle, «0»)',
    'degree 1',
    'FiniteElement("RT", triangle, 1)',
  ],
  ['solver-name', 'mesh = «UnitSquareMesh»(8, 8)', 'Mesh(triangle)', 'mesh = Mesh(triangle)'],
  ['solver-name', '«solve»(a == L, w,\n  bc)\nc = 1', 'Solve panel'],
  ['solver-name', 'g = «Expression»("x[0]", degree=1)', 'SpatialCoordinate'],
  ['solver-name', 'g = «fem.Function»(V)', 'Write `Coefficient`', 'g = Coefficient(V)'],
  ['solver-name', 'p, q = Coefficient(TH).«split»()', '`split(w)`'],
  ['solver-name', 'from «dolfin» import *\n', 'ffc --run'],
  ['constant-with-value', 'g = «Constant(1 + 1)»*f', 'compiled into the form', 'g = (1 + 1)*f'],
  ['constant-with-value', 'g = «Constant(mesh, (0, 1))»', 'compiled into the form', 'g = as_tensor((0, 1))'],
  ['unsupported-feature', 'FiniteElement(«"Bell"», triangle, 0)', 'reference'],
  ['unsupported-feature', 'h = «CellSize»(mesh)', '`CellDiameter`'],
  ['unsupported-feature', 'TensorElement("DG", triangle, 0, symmetry=«{(0, 0): (1, 1)}»)', 'symmetric'],
  ['symmetry-of-shape', 'TensorElement("DG", triangle, 0, (2, 3), symmetry=«True»)', '2×3'],
  ['form-degree-needed', 'FiniteElement(«"P Lambda"», triangle, 1)', 'from 0 to 2'],
  ['bad-coordinate-element', 'Mesh(«VectorElement("DG", triangle, 1)»)', 'Lagrange'],
  ['bad-geometric-dimension', 'Cell("triangle", «4»)', 'from 2 to 3'],
  ['unknown-word', 'dx(scheme=«"Simpson"»)', '`"vertex"`'],
  [
    'bad-quadrature-rule',
    'dx(metadata=«{"quadrature_points": [[0, 0]], "quadrature_weights": [1, 1]}»)',
    '1 point and 2 weights',
  ],
  ['complex-numbers', 'g = «imag»(f)', 'forms are real'],
  ['complex-numbers', 'import numpy\nt = numpy.«complex128»', 'forms are real'],
  ['several-meshes', 'part = «MeshView».create(markers, 1)', 'one mesh'],
  ['several-meshes', '«MixedFunctionSpace(V, FiniteElement("P", interval, 1))»', 'one mesh'],
  ['unknown-word', 'dx(metadata=«{"quadrature_degre": 2}»)', '`"quadrature_degree"`'],
  ['variant-ignored', 'FiniteElement("CG", triangle, 3, variant=«"spectral"»)', 'equispaced'],
  ['condition-has-no-truth', 'g = 1 if «f > 0» else 2', '`conditional(c, a, b)`'],
  ['wrong-argument', 'g = conditional(«f == 0», 1, 2)', '`eq(a, b)`'],
  ['undefined-name', 'L = «x»*v*dx', '`x = SpatialCoordinate(mesh)`'],
  ['undefined-name', 'L = sin(«y»)*v*dx', '`x[1]`'],
  ['undefined-name', 'L = «h»*v*dx', '`h = CellDiameter(mesh)`'],
  ['undefined-name', 'L = «dt»*v*dx', '`dt = Constant(mesh)`'],
  ['undefined-name', 'g = grad(b) + «I»', 'Identity'],
  ['undefined-name', 'L = v*«dA»', 'in any dimension'],
  [
    'measure-inside-bracket',
    'a = dot(grad(u), grad(v)*«dx»)',
    'inside the bracket of `dot`',
    'a = dot(grad(u), grad(v))*dx',
  ],
  ['measure-inside-bracket', 'L = v*div(2*b * «ds(1)» )', '`div(...)*ds(1)`', 'L = v*div(2*b) * ds(1)'],
  ['wrong-argument', 'a = inner(u, «v*dx»)', 'inside the bracket'],
  ['unsupported-feature', 'a = u*v*«dX»', 'measure `dX`'],
  ['unsupported-feature', 'a = u*v*«dc»', 'measure `dc`'],
  ['unsupported-feature', 'Measure(«"dr"»)', 'over ridges'],
  ['unsupported-feature', '«HDiv»(V)', 'not supported'],
  ['wrong-argument', 'FiniteElement("P", triangle, «4/2»)', '`4/2` is a float. Write `2`'],
  ['wrong-argument', 'f.dx(«0.0»)', 'Write `0`'],
  ['wrong-type', '[1, 2][«1.0»]', 'Write `1`'],
  [
    'form-unused',
    'a = u*v*dx\n«l» = f*v*dx',
    'not compiled, and no other uses it. Did you mean `L`?',
    'a = u*v*dx\nL = f*v*dx',
  ],
  ['form-unused', '«A» = u*v*dx\nL = f*v*dx', 'Did you mean `a`?', 'a = u*v*dx\nL = f*v*dx'],
  ['form-replaced', '«a» = u*v*dx\na = u*v*ds', '`a += ...`'],
  ['fraction-dropped', 'import numpy\nA = numpy.array([1, 2])\n«A[0]» = 1.5', '`dtype=float`'],
  ['numpy-would-refuse', 'import numpy\nA = numpy.array([1, 2])\n«A /= 2»', 'float64'],
  ['residual-compiled', '«F» = f**2*v*dx', '`F` is compiled'],
];

describe.each([
  ['form', IN_FORM],
  ['ufl', IN_UFL],
])('in a .%s file', (dialect, fixtures) => {
  test.each(fixtures)('%s: %j', (code, marked, said, mended) => {
    const text = inSetting(marked, dialect);
    const source = text.replace(/[«»]/g, '');
    const diagnostic = diagnosticOf(source, dialect);
    expect(diagnostic).toMatchObject({
      code,
      span: { start: text.indexOf('«'), end: text.indexOf('»') - 1 },
    });
    expect(`${diagnostic.message} ${diagnostic.cure}`).toContain(said);
    if (code === 'other-dialect') expect(diagnostic.dialect).toBe(dialect === 'ufl' ? 'form' : 'ufl');
    if (mended === undefined) return;
    expect(withFirstFix(source, diagnostic)).toBe(inSetting(mended, dialect));
    expect(diagnosticOf(inSetting(mended, dialect), dialect)).toBeUndefined();
  });
});

const WHOLE_FILES = [
  ['nothing-to-compile', ''],
  ['nothing-to-compile', '# Only a comment\nL = 2.0\n'],
  ['source-too-large', '#'.repeat(2_000_001)],
];

test.each(WHOLE_FILES)('%s', (code, source) => expect(diagnosticOf(source)?.code).toBe(code));

test('an empty file is called empty', () => {
  expect(diagnosticOf(' \n').message).toBe('There is nothing to compile: the source is empty.');
});

test.each(['degree=2.0', 'degree=4/2', 'metadata={"quadrature_degree": 2.0}'])(
  'dx(%s) has degree 2',
  (option) => {
    const [{ form }] = runProgram(inSetting(`M = f*dx(${option})`, 'ufl'), 'ufl').forms;
    expect(form.content.measure.regions[0].quadratureDegree).toBe(2);
  },
);

test('every code of these stages has a fixture', () => {
  const codesOf = (stage) =>
    readFileSync(new URL(`../diagnostics/catalogue/${stage}.ts`, import.meta.url), 'utf8').match(
      /(?<=code: ')[\w-]+/g,
    );
  const covered = new Set([...IN_FORM, ...IN_UFL, ...WHOLE_FILES].map(([code]) => code));
  expect([...covered].sort()).toEqual(['syntax', 'python', 'dialects'].flatMap(codesOf).sort());
});

test.each([
  ['of Python', 'missing'],
  ['of the form language', 'w*w'],
])('an error %s within a function shows the calls that led there', (_, body) => {
  const source = inSetting(
    `def inner(w): return ${body}\nouter = lambda w: sum(inner(w) for c in [1])\ng = 2*outer(b)`,
  );
  const { span, calls } = diagnosticOf(source);
  const shown = [span, ...calls.map((call) => call.span)].map(({ start, end }) => source.slice(start, end));
  expect([shown, calls.map(({ name }) => name)]).toEqual([
    [body, 'inner(w)', 'outer(b)'],
    ['inner', 'outer'],
  ]);
});

test('what was printed and warned of survives an error', () => {
  const error = expect.objectContaining({
    printed: '0.5\n',
    warnings: [expect.objectContaining({ code: 'integer-division' })],
  });
  expect(() => runProgram('print(1/2)\nmissing', 'form')).toThrow(ProgramError);
  expect(() => runProgram('print(1/2)\nmissing', 'form')).toThrow(error);
});

test('a quotient of whole numbers warns only where Python 2 would have differed', () => {
  expect(diagnosticOf(inSetting('c = 4/2 + 1.0/2 + 1//2'))).toBeUndefined();
  expect(diagnosticOf(inSetting('from __future__ import division\nc = 1/2'))).toBeUndefined();
  expect(diagnosticOf(inSetting('c = 1/2', 'ufl'), 'ufl')).toBeUndefined();
});

test.each([
  ['mesh = UnitSquareMesh(8, 8, quadrilateral=True)', 'Mesh(quadrilateral)'],
  ['mesh = UnitSquareMesh(8, 8, quadrilateral=False)', 'Mesh(triangle)'],
  ['m = create_unit_cube(comm, 2, 2, 2, CellType.hexahedron)', 'Mesh(hexahedron)'],
  ['mesh = UnitIcosahedralSphereMesh(2)', 'Mesh(Cell("triangle", 3))'],
  ['disc = Mesh(VectorElement("P", triangle, 2))\nM = x[0]*dx', 'SpatialCoordinate(disc)'],
  ['V = FiniteElement("Q", hexahedron, 1)\nM = n[0]*ds', 'FacetNormal(hexahedron)'],
  [
    'V = FiniteElement("P", Cell("interval", 2), 1)\nM = h*dx',
    'Mesh(VectorElement("P", interval, 1, dim=2))',
  ],
])('advice names the mesh of %j', (source, advised) => {
  expect(diagnosticOf(source, 'ufl').cure).toContain(advised);
});
