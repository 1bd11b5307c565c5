import { describe, expect, test } from 'vitest';
import { inSetting } from '../testing/run';
import { complete } from './complete';
import { guessDialect } from './guessDialect';
import { hover } from './hover';
import { signatureHelp } from './signatureHelp';

/** Calls a service at the `|` in some lines. */
function at(service, lines, dialect = 'form') {
  const text = inSetting(lines, dialect);
  const source = text.replace('|', '');
  const result = service(source, text.indexOf('|'), dialect);
  return result?.span ? { ...result, text: source.slice(result.span.start, result.span.end) } : result;
}

const labels = (lines, dialect) => at(complete, lines, dialect).items.map(({ label }) => label);

describe('completion', () => {
  test('offers the built-ins of the dialect and the variables above, in a line that does not parse', () => {
    expect(labels('a = dot(gr|')).toEqual(expect.arrayContaining(['grad', 'transp', 'TH', 'v', 'lambda']));
    expect(labels('a = dot(gr|')).not.toContain('inner');
    expect(labels('a = |', 'ufl')).toContain('inner');
    expect(at(complete, 'a = dot(gr|ad').text).toBe('grad');
  });

  test('describes variables by their values, also where one hides a built-in', () => {
    const { items } = at(complete, 'k = grad(b)\n|');
    expect(items.filter(({ label }) => label === 'k')).toEqual([
      { label: 'k', kind: 'variable', detail: 'a 2×2 matrix' },
    ]);
  });

  test('offers the parameters of the function that is being written', () => {
    expect(labels('def eps(strain, mu=1):\n    return |')).toEqual(expect.arrayContaining(['strain', 'mu']));
    expect(labels('def eps(strain):\n    return strain\na = |')).not.toContain('strain');
  });

  test('offers families, cells, kinds and sides in the strings that take them', () => {
    expect(labels('Q = FiniteElement("|')).toEqual(expect.arrayContaining(['Lagrange', 'RT']));
    expect(labels('Q = FiniteElement("|')).not.toContain('N1curl');
    expect(labels('Q = basix.ufl.element("|", ', 'ufl')).toContain('N1curl');
    expect(labels('Q = FiniteElement("CG", "t|", 1)')).toEqual([
      'interval',
      'triangle',
      'quadrilateral',
      'tetrahedron',
      'hexahedron',
    ]);
    expect(labels('Q = FiniteElement(degree=1, cell="|')).toContain('triangle');
    expect(labels("Integral('|")).toContain('exterior facet');
    expect(labels("v('|')")).toEqual(['+', '-']);
    expect(at(complete, 'FiniteElement("Discontinuous L|ag", "triangle", 1)').text).toBe('Discontinuous Lag');
  });

  test('offers attributes after a dot', () => {
    expect(labels('v.|')).toEqual(['dx', 'T']);
    expect(labels('grad(v).|', 'ufl')).toContain('ufl_shape');
    expect(labels('import math\nmath.s|')).toContain('sqrt');
    expect(labels('basix.ufl.|', 'ufl')).toContain('mixed_element');
    expect(labels('terms = []\nterms.|')).toContain('append');
  });

  test.each(['# gr|', 'c = 1.|', 'print("gr|")'])('offers nothing in %s', (lines) =>
    expect(labels(lines)).toEqual([]),
  );
});

describe('signature help', () => {
  test('follows the argument that is being typed', () => {
    expect(at(signatureHelp, 'Q = FiniteElement("a,(", |')).toMatchObject({
      signature: 'FiniteElement(family, cell, degree)',
      active: 1,
    });
    expect(at(signatureHelp, 'a = dot(grad(v), [1, (2|')).toMatchObject({
      parameters: ['a', 'b'],
      active: 1,
    });
    expect(at(signatureHelp, 'a = dot(grad(|')).toMatchObject({ signature: 'grad(v)', active: 0 });
    expect(at(signatureHelp, 'a = dot(v, u)|')).toBeUndefined();
    const { parameters, active } = at(signatureHelp, 'a = u*v*dx(degree=|', 'ufl');
    expect(parameters[active]).toBe('degree=None');
  });

  test('knows the functions of the user', () => {
    expect(at(signatureHelp, 'def stress(w, mu=2*3):\n    "Hooke."\nstress(v, |')).toEqual({
      signature: 'stress(w, mu=2*3)',
      parameters: ['w', 'mu=2*3'],
      active: 1,
      summary: 'Hooke.',
    });
  });
});

describe('hover', () => {
  test('gives the help of a built-in, with what the other dialect does', () => {
    const { title, paragraphs, text } = at(hover, 'a = d|ot(grad(v), grad(u))*dx');
    expect([title, text]).toEqual(['dot(a, b)', 'dot']);
    expect(paragraphs.join()).toContain('matrix product in UFL');
    expect(at(hover, 'from ufl import grad as nabla\nnab|la(v)', 'ufl').title).toBe('grad(v)');
    expect(at(hover, 'a = v*u.d|x(0)*dx').title).toBe('v.dx(i)');
    expect(at(hover, 'a = v*u*d|x + (').title).toBe('dx');
  });

  test('explains families, and operators on elements', () => {
    expect(at(hover, 'FiniteElement("r|t", "triangle", 0)').paragraphs[0]).toContain('lowest has degree 0');
    expect(at(hover, 'FiniteElement("R|T", "triangle", 1)', 'ufl').paragraphs[0]).toContain(
      'lowest has degree 1',
    );
    expect(at(hover, 'Z = W |+ V').title).toBe('V + Q');
    expect(at(hover, 'Z = V |+ FiniteElement("B", triangle, 3)', 'ufl').title).toBe('V + B');
    expect(at(hover, 'g = 1|/f').paragraphs.join()).toContain('expansion coefficients');
    expect(at(hover, 'g = f |+ f')).toBeUndefined();
  });

  test('gives the shape, the element and the typeset value of a variable', () => {
    expect(at(hover, '|b')).toMatchObject({
      title: 'b: a coefficient',
      paragraphs: [
        'Shape: a vector of length 2.',
        'Element: 2 × Lagrange 2, on the triangle, with 12 degrees of freedom.',
      ],
    });
    expect(at(hover, '|G = grad(b)')).toMatchObject({
      title: 'G: a 2×2 matrix',
      latex: expect.stringContaining('\\nabla'),
    });
    expect(at(hover, '|a = v*u*dx')).toMatchObject({
      title: 'a: a bilinear form',
      latex: expect.stringMatching(/^a.* = .*\\int/),
    });
  });

  test('gives the value at that place, even if the program fails further down', () => {
    expect(at(hover, '|c = 1\nc = 2\nc = missing').title).toBe('c = 1');
    expect(at(hover, '|c = 1\nif c:\n  d = (').title).toBe('c = 1');
    expect(at(hover, 'def twice(w):\n  return 2*|w\ntwice(b)').title).toBe('w: a coefficient');
    expect(at(hover, 'd|x = 0.1').title).toBe('dx = 0.1');
  });
});

test.each(['form', 'ufl'])('no service fails at any place of a broken .%s file', (dialect) => {
  const source = inSetting(
    'z = [z for z in "é\\""]; z.append(z)\ndef g(*p, **q): return p.x\na = v(\'+\').dx(0, k=1)*dx(1))\n"""open',
    dialect,
  );
  for (let offset = 0; offset <= source.length; offset++) {
    for (const service of [complete, hover, signatureHelp])
      expect(() => service(source, offset, dialect)).not.toThrow();
  }
});

test.each([
  ['f = Function(V)\na = dot(transp(grad(v)), grad(u))*dx', 'form'],
  ['f = Coefficient(V)', 'ufl'],
  ['V = FiniteElement("CG", triangle, 1)', 'ufl'],
  ['from dolfin import *\nu = Function(V)\nF = inner(u, v)*dx', 'ufl'],
  ['a = dot(grad(v), grad(u))*dx  # inner\nc = "triangle"', undefined],
  ['from math import sin, exp\ndef inner(p, q): return dot(p, q)\nsym = sin(1)', undefined],
  ['', undefined],
])('the dialect of %j is %s', (source, dialect) => expect(guessDialect(source)).toBe(dialect));
