import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runKernel } from './testing/runKernel';
import { compiled, expectClose, lagrange, preamble, sampleInput, tensorOf } from './testing/tensors';

const ELEMENTS = {
  interval: [
    'FiniteElement("CG", C, 3)',
    'VectorElement("DG", C, 1, 2)',
    'FiniteElement("CG", C, 1) + FiniteElement("DG", C, 0)',
  ],
  triangle: [
    'FiniteElement("CG", C, 2)',
    'VectorElement("CG", C, 1)',
    'FiniteElement("BDM", C, 1) + FiniteElement("DG", C, 0)',
    'FiniteElement("Nedelec", C, 1)',
    'VectorElement("CG", C, 2) + FiniteElement("CR", C, 1)',
  ],
  tetrahedron: [
    'FiniteElement("CG", C, 1)',
    'FiniteElement("RT", C, 0)',
    'FiniteElement("Nedelec", C, 0)',
    'VectorElement("CG", C, 1)',
  ],
};

const factor = fc.record({
  component: fc.nat(2),
  axes: fc.array(fc.nat(2), { maxLength: 2 }),
  side: fc.constantFrom('+', '-'),
});
const term = fc.record({
  number: fc.constantFrom(1, -1, 2, -0.3),
  factors: fc.tuple(factor, factor, factor),
  weights: fc.array(fc.tuple(fc.constantFrom('f', 'g', 'k'), factor), { maxLength: 2 }),
  isMirrored: fc.boolean(),
});

/** Random sums of products. A mirrored term is added with its arguments reversed, which makes transposed blocks. */
const randomForm = fc
  .record({
    cell: fc.constantFrom(...Object.keys(ELEMENTS)),
    element: fc.nat(4),
    rank: fc.constantFrom(2, 2, 2, 1, 0, 3),
    measure: fc.constantFrom('dx', 'dx', 'ds', 'dS'),
    terms: fc.array(term, { minLength: 1, maxLength: 4 }),
  })
  .map(({ cell, element, rank, measure, terms }) => {
    const dimension = Object.keys(ELEMENTS).indexOf(cell) + 1;
    const spell = (name, { component, axes, side }) =>
      `part(${name}, ${component})${axes.map((axis) => `.dx(${axis % dimension})`).join('')}${measure === 'dS' ? `('${side}')` : ''}`;
    const products = terms.flatMap(({ number, factors, weights, isMirrored }) => {
      const own = factors.slice(0, rank);
      const coefficients = weights
        .slice(0, rank === 3 ? 0 : measure === 'dS' ? 1 : 2)
        .map(([name, shape]) => spell(name, shape));
      return (isMirrored ? [own, own.toReversed()] : [own]).map((shapes) =>
        [number, 'k', ...coefficients, ...shapes.map((shape, n) => spell(`v[${n}]`, shape))].join('*'),
      );
    });
    return `C = "${cell}"
V = ${ELEMENTS[cell][element % ELEMENTS[cell].length]}
v = [BasisFunction(V) for n in range(3)]
f, g, k = Function(V), Function(V), Constant(C)
part = lambda w, n: w[n % len(w)] if rank(w) else w
a = (${products.join(' + ')})*${measure}`;
  });

const VARIANTS = [
  { representation: 'tensor' },
  { representation: 'tensor', optimize: true },
  { representation: 'tensor', machine: 'wasm' },
  { representation: 'tensor', machine: 'gpu' },
  { representation: 'quadrature', machine: 'wasm' },
  { representation: 'quadrature', machine: 'gpu' },
  { representation: 'auto' },
] as const;

const statementCount = (body) =>
  body.reduce((sum, statement) => sum + (statement.body ? statementCount(statement.body) : 1), 0);
const laplacian = (element) => `${preamble(element)}a = dot(grad(v), grad(u))*dx`;
const costOf = (source, settings = {}) => compiled(source, settings).integrals[0].cost;

describe('kernels', () => {
  it('agree on random forms, in every representation and for every machine, and -O never adds work', () => {
    fc.assert(
      fc.property(randomForm, fc.tuple(fc.nat(3), fc.nat(3)), (source, apexes) => {
        const [reference] = compiled(source, { representation: 'quadrature' }).integrals;
        const input = sampleInput(reference, apexes);
        // The 1 sets the scale where the tensor is zero but for rounding.
        const expected = [1, ...runKernel(reference.kernel, input)];
        const integrals = VARIANTS.map((settings) => compiled(source, settings).integrals[0]);
        for (const { kernel } of integrals) expectClose([1, ...runKernel(kernel, input)], expected, 1e-10);
        expect(integrals[1].cost.operations).toBeLessThanOrEqual(integrals[0].cost.operations);
        expect(integrals[1].cost.multiplyAdds).toBeLessThanOrEqual(integrals[0].cost.multiplyAdds);
      }),
      { seed: 2009, numRuns: 80 },
    );
  });

  it.each(['native', 'wasm', 'gpu'] as const)('take a rule of many points in chunks, for %s', (machine) => {
    const source = `${preamble('VectorElement("CG", "triangle", 1)')}a = (f[0]*dot(grad(v), grad(u)) + f[1]*v[0]*u[1])*dx`;
    expectClose(
      tensorOf(source, { representation: 'quadrature', quadraturePoints: 11, machine }),
      tensorOf(source, { representation: 'tensor' }),
    );
  });

  it('compute a very large tensor in place', () => {
    const source = `${preamble('VectorElement("CG", "triangle", 2, 60)')}a = (dot(v, u) + f[0]*v[1]*u[7].dx(0))*dx`;
    const A = tensorOf(source, { representation: 'tensor' });
    expectClose(tensorOf(source, { representation: 'quadrature' }), A);
    expectClose(A.slice(-6), tensorOf(`${preamble(lagrange('triangle', 2))}a = v*u*dx`).slice(-6));
  });

  // Kirby, Logg, Scott and Terrel (2006), using symmetry.
  it.each([
    ['triangle', 1, 9],
    ['triangle', 2, 17],
    ['triangle', 3, 46],
    ['tetrahedron', 1, 27],
    ['tetrahedron', 2, 101],
    ['tetrahedron', 3, 370],
  ])('with -O need no more multiply-add pairs than FErari: %s, degree %i', (cell, degree, published) => {
    const source = laplacian(lagrange(cell, degree));
    expect(costOf(source, { optimize: true }).contractionPairs).toBeLessThanOrEqual(published);
    expectClose(tensorOf(source, { optimize: true }), tensorOf(source, { representation: 'quadrature' }));
  });

  it.each(['tensor', 'quadrature'] as const)(
    'compute equal and transposed blocks once: %s',
    (representation) => {
      const scalar = costOf(laplacian(lagrange('tetrahedron', 3)), { representation });
      const vector = costOf(laplacian('VectorElement("Lagrange", "tetrahedron", 3)'), { representation });
      expect(vector.operations).toBeLessThanOrEqual(scalar.operations);
      const mixed = (integrand) =>
        `${preamble('VectorElement("Lagrange", "triangle", 4)')}a = (${integrand})*dx`;
      const both = costOf(mixed('v[0].dx(0)*u[1] - v[1]*u[0].dx(0)'), { representation });
      expect(both.operations).toBeLessThanOrEqual(
        costOf(mixed('v[0].dx(0)*u[1]'), { representation }).operations,
      );
    },
  );

  it('see that a divergence needs no Jacobian but its determinant', () => {
    const source = `${preamble('FiniteElement("BDM", "tetrahedron", 2)')}a = div(v)*div(u)*dx`;
    expect(costOf(source, { representation: 'tensor' }).contractionPairs).toBeLessThanOrEqual(30 * 30);
  });

  it.each(['tensor', 'quadrature'] as const)('stay short as the degree rises: %s', (representation) => {
    const [{ kernel }] = compiled(laplacian(lagrange('tetrahedron', 6)), { representation }).integrals;
    expect(statementCount(kernel.body)).toBeLessThan(100);
  });
});
