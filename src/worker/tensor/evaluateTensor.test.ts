import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { evaluateTensor } from './evaluateTensor';
import type { Evaluation, Query } from './protocol';
import { race } from './race';
import { setUp } from './setUp';

const triangle = (size = 1) => [
  [0, 0],
  [size, 0],
  [0, size],
];
const P1 =
  'V = FiniteElement("Lagrange", "triangle", 1)\nv, u, f = TestFunction(V), TrialFunction(V), Function(V)\n';

function query(source: string, rest: Partial<Query> = {}, pointsPerAxis: number | null = null): Query {
  const request = { source, dialect: 'form', prefix: 'Test', options: DEFAULT_OPTIONS } as const;
  return {
    selection: { request, integral: null, pointsPerAxis },
    cells: [triangle()],
    vertexNumbers: [],
    facets: [],
    expressions: [],
    ...rest,
  };
}
const evaluate = async (...given: Parameters<typeof query>) =>
  (await evaluateTensor(query(...given), 'auto')) as Evaluation;
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 13));

test('the Laplacian is symmetric, with the constants as its kernel', async () => {
  const { values, facts } = await evaluate(`${P1}a = dot(grad(v), grad(u))*dx`);
  expect([...values]).toEqual(close([1, -0.5, -0.5, -0.5, 0.5, 0, -0.5, 0, 0.5]));
  expect(facts).toMatchObject({ symmetry: 'symmetric', spectrum: { rank: 2 } });
  expect(facts?.spectrum?.eigenvalues.map(({ real }) => real)).toEqual(close([0, 0.5, 1.5]));
});

test('a skew-symmetric matrix has imaginary eigenvalues', async () => {
  const { facts } = await evaluate(`${P1}a = (v.dx(0)*u.dx(1) - v.dx(1)*u.dx(0))*dx`);
  expect(facts?.symmetry).toBe('skew-symmetric');
  expect(facts?.spectrum?.eigenvalues.map(({ imaginary }) => imaginary)).toEqual(
    close([-1, 0, 1].map((x) => (x * 3 ** 0.5) / 2)),
  );
});

test('a double zero of a convection matrix is not split by rounding', async () => {
  const source = `V = FiniteElement("Lagrange", "interval", 3)\na = TestFunction(V)*TrialFunction(V).dx(0)*dx`;
  const { facts } = await evaluate(source, { cells: [[[0], [1]]] });
  expect(
    facts?.spectrum?.eigenvalues.filter(({ real, imaginary }) => real === 0 && imaginary === 0),
  ).toHaveLength(2);
});

test('one point leaves the mass matrix with rank 1', async () => {
  const { values, facts, ruleError } = await evaluate(`${P1}a = v*u*dx`, {}, 1);
  expect([...values]).toEqual(close(Array(9).fill(1 / 18)));
  expect(facts?.spectrum?.rank).toBe(1);
  expect(ruleError).toBeCloseTo(1 / 3);
});

test('coefficients come from expressions and from the geometry', async () => {
  const source = `${P1}h, n = MeshSize("triangle"), FacetNormal("triangle")\nM = f*h*n[0]*ds`;
  // On the hypotenuse, h = √2, n = (1, 1)/√2, and x + 2 integrates to 5/√2.
  const { values } = await evaluate(source, { facets: [0], expressions: ['x + 2', '', ''] });
  expect(values[0]).toBeCloseTo(5 / Math.SQRT2, 13);
});

test('blocks bear the names of the source, and a small one is not taken for rounding', async () => {
  const source = `W = VectorElement("Lagrange", "triangle", 1) + FiniteElement("DG", "triangle", 0)
(v, q), (u, p) = TestFunctions(W), TrialFunctions(W)
a = (dot(grad(v), grad(u)) + p*q)*dx`;
  const { axes, values } = await evaluate(source, { cells: [triangle(1e-9)] });
  expect(axes[1].blocks).toEqual([
    { label: 'u[0]', start: 0, size: 3 },
    { label: 'u[1]', start: 3, size: 3 },
    { label: 'p', start: 6, size: 1 },
  ]);
  expect(values[48] / 1e-18).toBeCloseTo(0.5);
});

test.each([
  [
    'M = f*dx',
    {
      cells: [
        [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      ],
    },
    /triangle is degenerate/,
    undefined,
  ],
  ["M = f('+')*dS", { cells: [triangle(), triangle()], facets: [0, 0] }, /overlap/, undefined],
  ['M = 1/f*dx', { expressions: ['0'] }, /not finite/, undefined],
  ['M = f*dx', { expressions: ['x, y'] }, /^`f`: This has 2 components/, 0],
  ['M = f*dx', { expressions: ['sin(x'] }, /^`f`: /, 0],
  ['M = f*dx', { expressions: ['1/x'] }, /^`f`: /, 0],
])('%s with %j gets a message', async (form, rest, message, coefficient) => {
  const outcome = await evaluate(P1 + form, { expressions: ['1'], ...rest });
  expect(outcome).toEqual({ message: expect.stringMatching(message), coefficient });
});

test('every integral can be chosen, and a source may have none', () => {
  const { selection } = query(`${P1}a = v*u*dx + v*u*ds(2)\nL = f*v*dx`);
  const integral = { form: 'a', kind: 'exterior facet', subdomain: 2 } as const;
  expect(setUp({ ...selection, integral })).toMatchObject({
    chosen: 1,
    integrals: { length: 3 },
  });
  expect(setUp({ ...selection, integral: { ...integral, form: 'gone' } })?.chosen).toBe(0);
  expect(setUp(query('element = FiniteElement("Lagrange", "triangle", 1)').selection)).toBeUndefined();
});

test('without a GPU, a race still times the CPU', async () => {
  const result = await race(query(`${P1}a = v*u*dx`), new AbortController().signal, () => {});
  expect(result).toEqual({
    cpu: {
      count: 1e6,
      description: expect.stringContaining('WebAssembly'),
      itemsPerSecond: expect.any(Number),
    },
    note: expect.stringContaining('WebGPU is not available'),
  });
});

describe('on other domains', () => {
  const pointsIn = (text: string) => text.split(' ').map((point) => point.split(',').map(Number));
  const on = (geometry: string, form: string, cells: string[], rest: Partial<Query> = {}) => {
    const source = `mesh = Mesh(VectorElement("P", ${geometry}))\n${form}`;
    const given = query(source, { cells: cells.map(pointsIn), ...rest });
    const request = { ...given.selection.request, dialect: 'ufl' };
    return evaluateTensor({ ...given, selection: { ...given.selection, request } }, 'cpu');
  };
  const AREA = 'M = 1*dx(mesh)';

  test('a parabolic edge adds two thirds of its chord times its height', async () => {
    const { values } = await on('triangle, 2', AREA, ['0,0 1,0 0,1 0.5,0.5 0,0.5 0.5,-0.3']);
    expect(values[0]).toBeCloseTo(0.5 + 0.2, 13);
  });

  test.each([
    ['quadrilateral, 1', '0,0 1,0 0.4,0.4 0,1'],
    ['quadrilateral, 1', '0,0 1,0 0,1 1,1'],
    ['triangle, 2', '0,0 1,0 0,1 0.5,0.5 0,0.5 0.5,0.3'],
    ['interval, 2', '0 1 0.8'],
  ])('the %s with the nodes %s folds, and has no tensor', async (geometry, nodes) => {
    expect(await on(geometry, AREA, [nodes])).toEqual({ message: expect.stringContaining('folds over') });
  });

  test('a quadrilateral may be mirrored, or have a straight angle', async () => {
    expect((await on('quadrilateral, 1', AREA, ['0,0 0,1 0.5,0.5 1,0'])).values[0]).toBeCloseTo(0.5, 13);
  });

  test('a function has no jump, although the neighbour runs the other way along the edge', async () => {
    const form = 'f = Coefficient(FunctionSpace(mesh, "Q", 3))\nM = (jump(f)**2 + f("+")*f("-"))*dS';
    const { values } = await on('quadrilateral, 1', form, ['0,0 1,0 1,1 0,1', '2,1 1,1 1,0 2,0'], {
      facets: [1, 1],
      vertexNumbers: pointsIn('0,1,2,3 4,2,1,5'),
      expressions: ['y**3'],
    });
    expect(values[0]).toBeCloseTo(1 / 7, 13);
  });

  test('on a surface, neighbours may meet at a sharp angle, and fluxes are oriented', async () => {
    const form = 'q = Coefficient(FunctionSpace(mesh, "RT", 1))\nM = q("+")[0]*q("-")[0]*dS';
    const { values } = await on('triangle, 1, dim=3', form, ['0,0,0 1,0,0 0,1,0', '1,0,0 0,0,0 0,1,1'], {
      facets: [2, 2],
      vertexNumbers: pointsIn('0,1,2 1,0,3'),
      expressions: ['3, 0, 0'],
    });
    expect(values[0]).toBeCloseTo(9, 12);
  });
});
