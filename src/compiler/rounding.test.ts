import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileSource } from '../driver/compileSource';
import { DEFAULT_OPTIONS } from '../driver/request';
import { add, type Bounded, divide, given, multiply, subtract, sum, toNumber } from './testing/bounded';
import { runKernel } from './testing/runKernel';
import { compiled, expectClose, tensorOf } from './testing/tensors';

const UNIT_CELL = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const SETTING = `V = FiniteElement("Lagrange", triangle, 1)
v, u = TestFunction(V), TrialFunction(V)
f, g, h = Coefficient(V), Coefficient(V), Coefficient(V)
c, d = Constant(triangle), Constant(triangle)
x = SpatialCoordinate(triangle)
`;
const OPTIONS = [
  {},
  { representation: 'quadrature' },
  { optimize: true },
  { machine: 'wasm' },
  { machine: 'gpu' },
];
const everywhere = (value) => [value, value, value];
const mass = (scale) => [2, 1, 1, 1, 2, 1, 1, 1, 2].map((entry) => (scale * entry) / 24);

describe('a kernel keeps what the written formula keeps', () => {
  const tiny = 2 ** -40;
  const far = UNIT_CELL.map((vertex) => vertex.map((x) => x + 5e6));
  const root = 'root = sqrt(f - 100)\n';
  test.each([
    ['a = (1 - f)**2*u*v*dx', [everywhere(1 - tiny)], mass(tiny ** 2)],
    [
      'L = (f - g)**2*v*dx',
      [[301.25, 302.125, 302.5], [301.25, 302.125, 302.5].map((t) => t + tiny)],
      everywhere(tiny ** 2 / 6),
    ],
    ['L = (x[0] - 5e6)**2*v*dx', [], [1 / 60, 1 / 20, 1 / 60], far],
    [
      'M = inner(grad(f - g), grad(f - g))*dx',
      [
        [1, 5, 9],
        [1, 5 + tiny, 9],
      ],
      [tiny ** 2 / 2],
    ],
    ['M = (f - c)**3*ds', [everywhere(7 + tiny), [7]], [Math.SQRT2 * tiny ** 3]],
    ['M = (1 + acos(1 - f) + sqrt(1 - (1 - f)**2))*dx(degree=9)', [everywhere(0)], [0.5]],
    ['M = (1e-20*f + (c - d))*dx', [everywhere(2), [1], [1]], [1e-20]],
    ['M = 1e-20*f*dx + (c - d)*dx', [everywhere(2), [1], [1]], [1e-20]],
    ['M = (1 + sqrt(c/49 - 1))*dx', [[49]], [0.5]],
    ['M = ln(1 - min_value(f, 1 - 2**-53))*dx(degree=1)', [everywhere(2)], [(-53 * Math.LN2) / 2]],
    [
      'M = (1e-170*exp(f))*(1e-170*exp(g))*dx(degree=1)',
      [everywhere(391), everywhere(392)],
      [Math.exp(783 - 340 * Math.LN10) / 2],
    ],
    [
      'M = (c*exp(f))*(c*exp(g))*dx(degree=1)',
      [everywhere(391), everywhere(392), [1e-170]],
      [Math.exp(783 - 340 * Math.LN10) / 2],
    ],
    [
      'a = (1e-170*u*exp(f))*(1e-170*v*exp(f))*dx(degree=2)',
      [everywhere(391)],
      mass(Math.exp(782 - 340 * Math.LN10)),
    ],
    ['L = (1e-170*f)*(1e-170*g)*v*dx', [everywhere(1e170), everywhere(3e170)], everywhere(0.5)],
    [
      'M = (67108859*f)*(67108837*g)*(67108819*h)*dx',
      [1, 1, 1].map(everywhere),
      [(67108859 * 67108837 * 67108819) / 2],
    ],
    [
      `${root}L = (conditional(gt(f, 100), (g + root) + (h - root), 0) + (g + h))*v*dx(degree=2)`,
      [1, 1, 2].map(everywhere),
      everywhere(0.5),
    ],
    [
      `${root}L = (conditional(gt(f, 100), (g + root)*v + (h - root)*v, 0) + g*v + h*v)*dx(degree=2)`,
      [1, 1, 2].map(everywhere),
      everywhere(0.5),
    ],
    [
      `${root}M = (conditional(gt(f, 100), (g + root + h - root).dx(0), 0) + (g + h).dx(0))*dx`,
      [everywhere(1), [0, 1, 0], [0, 2, 0]],
      [1.5],
    ],
    [
      'L = conditional(gt(c, 0), f, g + sqrt(-c))*v*dx',
      [everywhere(3), everywhere(NaN), [1]],
      everywhere(0.5),
    ],
    [
      'M = (conditional(gt(c, 9), c*c - 2*c*d + d*d, 0) + (c - d)**2)*dx',
      [[1.3], [1.3 + tiny]],
      [tiny ** 2 / 2],
    ],
  ])('%s', (form, w, expected, cell = UNIT_CELL) => {
    for (const options of OPTIONS)
      expectClose(
        tensorOf(SETTING + form, { dialect: 'ufl', ...options }, { cells: [cell], w, facets: [0] }),
        expected,
        1e-12,
      );
  });

  test('the square of a small gradient of a large function', () => {
    const source = 'f = Coefficient(FiniteElement("P", triangle, 2))\nM = inner(grad(f), grad(f))*dx';
    const w = [[0, 1, 0, 0.5, 0, 0.5].map((x) => 1e8 + x)];
    expectClose(tensorOf(source, { dialect: 'ufl' }, { cells: [UNIT_CELL], w }), [0.5], 1e-6);
  });

  test('a derivative along a thin cell that lies askew', () => {
    const source = `${SETTING}t = as_vector((1, 1))\na = dot(t, grad(u))*dot(t, grad(v))*dx`;
    const cell = [
      [0, 0],
      [1, 1],
      [0, 3e-8],
    ];
    const expected = [1, -1, 0, -1, 1, 0, 0, 0, 0].map((entry) => 1.5e-8 * entry);
    expectClose(tensorOf(source, { dialect: 'ufl' }, { cells: [cell] }), expected, 1e-7);
  });

  test('a difference with a function on a quadrature element', () => {
    const source = `Q = QuadratureElement("triangle", 2)\nq = Function(Q)\nf = Function(FiniteElement("Lagrange", "triangle", 1))\nM = (q - f)*(q - f)*dx`;
    const w = [Array(4).fill(1e6 + 1), everywhere(1e6)];
    expectClose(tensorOf(source, {}, { cells: [UNIT_CELL], w }), [0.5], 1e-8);
  });
});

describe('the tensor representation, when it is asked for', () => {
  const asked = (form) => compiled(SETTING + form, { dialect: 'ufl', representation: 'tensor' });

  test('warns where it multiplies out a product of differences', () => {
    expect(asked('L = (f*f - g)**2*v*dx').warnings.map(({ code }) => code)).toEqual(['multiplied-out']);
    expect(asked('L = (f - g)**2*v*dx').warnings).toEqual([]);
  });

  test('ignores a branch that is not taken', () => {
    const [{ kernel }] = asked('L = conditional(gt(c, 0), f, g)*v*dx').integrals;
    const w = [everywhere(3), everywhere(NaN), [1]];
    expectClose(runKernel(kernel, { cells: [UNIT_CELL], w }), everywhere(0.5));
  });

  test('refuses numbers whose product is out of range', () => {
    expect(() => asked('L = (1e-170*f)*(1e-170*g)*v*dx')).toThrow(/out of range/);
  });
});

describe('numbers in generated code', () => {
  const source = `${SETTING}M = min_value(f, 1 - 2**-53)*dx`;
  const code = (options) =>
    compileSource({ source, dialect: 'ufl', prefix: 'A', options: { ...DEFAULT_OPTIONS, ...options } })
      .files[0].text;

  test('are exact unless a precision is asked for', () => {
    expect(code({})).toContain(', 0.9999999999999999)');
    expect(code({ precision: 8 })).toContain(', 1.0)');
  });
});

describe('a term that is zero on its element', () => {
  const codes = (source) =>
    compileSource({ source, dialect: 'ufl', prefix: 'A', options: DEFAULT_OPTIONS }).warnings.map(
      ({ code }) => code,
    );
  const on = (family, degree) =>
    `V = FiniteElement("${family}", triangle, ${degree})\nv, u = TestFunction(V), TrialFunction(V)\n`;

  test.each([
    [on('P', 1), 'a = -div(grad(u))*v*dx', true],
    [on('P', 2), 'a = -div(grad(u))*v*dx', false],
    [on('P', 2), 'a = u*v*dx + u.dx(0, 0, 1)*v*ds', true],
    [on('DG', 0), 'a = inner(grad(u), grad(v))*dx', true],
    [on('P', 1), 'a = (u - div(grad(u)))*v*dx', false],
    [on('P', 1), 'a = u*v*dx + 0*u*v*ds', false],
  ])('%s%s', (element, form, isZero) => {
    expect(codes(element + form)).toEqual(isZero ? ['vanishes-on-element'] : []);
  });
});

describe('on ill-conditioned data, against the written formula in 800 bits', () => {
  const CELL = [
    [1000, -2000],
    [1000.5, -1999.875],
    [1000.125, -1999.25],
  ];
  const offsets = [0.25, -0.375, 0.125, 0.5, 0.0625, -0.25];
  const nearly = (base, spread, count) => offsets.slice(0, count).map((offset) => base + spread * offset);
  // f and g agree to nine digits, and both are all but constant. So are h, in another element, c and d.
  const DATA = {
    f: nearly(1000, 1e-4, 6),
    g: nearly(1000 + 1e-6, 1.001e-4, 6),
    h: nearly(1000, 1e-5, 3),
    c: [1000.0000001],
    d: [1000],
  };
  const HEAD = `P1, P2 = FiniteElement("P", triangle, 1), FiniteElement("P", triangle, 2)
v, u = TestFunction(P1), TrialFunction(P1)
f, g, h = Coefficient(P2), Coefficient(P2), Coefficient(P1)
c, d = Constant(triangle), Constant(triangle)
x = SpatialCoordinate(triangle)
`;

  /** Every name's value at a point of the reference cell, from the formulas of the Lagrange bases. */
  function namesAt([X, Y]): Record<string, Bounded> {
    const λ = [subtract(subtract(given(1), given(X)), given(Y)), given(X), given(Y)];
    const J = [0, 1].map((i) => [1, 2].map((vertex) => given(CELL[vertex][i] - CELL[0][i])));
    const det = subtract(multiply(J[0][0], J[1][1]), multiply(J[0][1], J[1][0]));
    const along = [divide(J[1][1], det), divide(multiply(given(-1), J[1][0]), det)];
    const dλ = [multiply(given(-1), sum(along)), ...along];
    const times = (number, ...factors) => factors.reduce(multiply, given(number));
    const edges = [
      [1, 2],
      [0, 2],
      [0, 1],
    ];
    const quadratic = [
      ...λ.map((l) => multiply(l, subtract(times(2, l), given(1)))),
      ...edges.map(([a, b]) => times(4, λ[a], λ[b])),
    ];
    const slopes = [
      ...λ.map((l, k) => multiply(dλ[k], subtract(times(4, l), given(1)))),
      ...edges.map(([a, b]) => add(times(4, dλ[a], λ[b]), times(4, λ[a], dλ[b]))),
    ];
    const combined = (dofs, basis) => sum(dofs.map((dof, k) => times(dof, basis[k])));
    return {
      f: combined(DATA.f, quadratic),
      g: combined(DATA.g, quadratic),
      h: combined(DATA.h, λ),
      'f.dx(0)': combined(DATA.f, slopes),
      'g.dx(0)': combined(DATA.g, slopes),
      'x[0]': combined(
        CELL.map(([x]) => x),
        λ,
      ),
      c: given(DATA.c[0]),
      d: given(DATA.d[0]),
      '1000': given(1000),
      '0.1': given(0.1),
      ...Object.fromEntries(λ.map((l, k) => [`phi${k}`, l])),
      det,
    };
  }

  const binary =
    (symbol, apply) =>
    ([a, b]) => ({ text: `(${a.text} ${symbol} ${b.text})`, at: (names) => apply(a.at(names), b.at(names)) });
  const name = fc
    .constantFrom('f', 'g', 'h', 'f.dx(0)', 'g.dx(0)', 'x[0]', 'c', 'd')
    .map((text) => ({ text, at: (names) => names[text] }));
  const number = fc.constantFrom('1000', '0.1').map((text) => ({ text, at: (names) => names[text] }));
  const formulaOf = (depth) => {
    if (depth === 0) return name;
    const inner = fc.oneof(formulaOf(depth - 1), name);
    const pair = fc.tuple(inner, fc.oneof(inner, inner, inner, number));
    return fc.oneof(
      pair.map(binary('-', subtract)),
      pair.map(binary('-', subtract)),
      pair.map(binary('+', add)),
      pair.map(binary('*', multiply)),
      inner.map((a) => binary('*', multiply)([a, a])),
      fc
        .tuple(
          inner,
          fc.constantFrom('c', 'h').map((text) => ({ text, at: (names) => names[text] })),
        )
        .map(binary('/', divide)),
      pair.map(([a, b]) => ({ text: `conditional(gt(c, 0), ${a.text}, ${b.text} + sqrt(-c))`, at: a.at })),
    );
  };
  const squared = formulaOf(2).map((a) => binary('*', multiply)([a, a]));
  const cases = fc.tuple(fc.oneof(formulaOf(3), squared), fc.constantFrom(0, 1, 2), fc.constantFrom(1, 4, 6));

  /** The error of the kernel, over the bound on that of the formula as written. */
  function excess([formula, rank, degree], options): number {
    const source = `${HEAD}${'MLa'[rank]} = ${formula.text}${['', '*v', '*u*v'][rank]}*dx(degree=${degree})`;
    const form = compiled(source, { dialect: 'ufl', ...options });
    const [{ kernel, rules }] = form.integrals;
    const actual = runKernel(kernel, { cells: [CELL], w: form.coefficients.map((each) => DATA[each.name]) });
    const [{ points, weights }] = rules.length ? rules : [{ points: [[0.25, 0.25]], weights: [0.5] }];
    const values = points.map(namesAt).map((names, q) => ({
      names,
      value: multiply(multiply(formula.at(names), names.det), given(weights[q])),
    }));
    const expected = actual.map((_, entry) => {
      const basis = [entry % 3, Math.floor(entry / 3)].slice(0, rank);
      return sum(
        values.map(({ names, value }) =>
          basis.reduce((product, k) => multiply(product, names[`phi${k}`]), value),
        ),
      );
    });
    const bound = Number.EPSILON * Math.max(...expected.map(({ error }) => error));
    const error = Math.max(...actual.map((value, entry) => Math.abs(value - toNumber(expected[entry]))));
    return error === 0 ? 0 : error / bound;
  }

  test.each([{}, { representation: 'quadrature' }, { optimize: true }])(
    'the error stays within four times its bound, with %o',
    (options) => {
      fc.assert(
        fc.property(cases, (example) => void expect(excess(example, options)).toBeLessThan(4)),
        { seed: 12, numRuns: 200 },
      );
    },
  );

  test('multiplying out does not, so the bound has teeth', () => {
    const difference = { text: '(f - h)**2', at: ({ f, h }) => multiply(subtract(f, h), subtract(f, h)) };
    expect(excess([difference, 1, 6], { representation: 'tensor' })).toBeGreaterThan(1e4);
  });
});
