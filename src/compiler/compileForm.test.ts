import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { referenceCell } from '../cells/referenceCell';
import { integralOver } from './compiledForm';
import { runKernel } from './testing/runKernel';
import { compiled, expectClose, lagrange, preamble, sampleInput, tensorOf } from './testing/tensors';

const P1 = preamble(lagrange('triangle', 1));
const REFERENCE = { cells: [referenceCell('triangle').vertices] };
const RIGHT_TRIANGLE = {
  cells: [
    [
      [1, 1],
      [4, 1],
      [1, 5],
    ],
  ],
};
const times = (factor, values) => values.map((value) => factor * value);
const added = (a, b) => a.map((value, k) => value + b[k]);
const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);

describe.each(['tensor', 'quadrature'] as const)('the %s representation', (representation) => {
  const form = (source, input = {}) => tensorOf(source, { representation }, input);
  const ufl = (source, input = {}) => tensorOf(source, { representation, dialect: 'ufl' }, input);

  it('gives the textbook matrices of linear triangles', () => {
    expectClose(form(`${P1}a = v*u*dx`, RIGHT_TRIANGLE), times(6 / 12, [2, 1, 1, 1, 2, 1, 1, 1, 2]));
    expectClose(
      form(`${P1}a = dot(grad(v), grad(u))*dx`, REFERENCE),
      times(0.5, [2, -1, -1, -1, 1, 0, -1, 0, 1]),
    );
    expectClose(form(`${P1}a = v*u.dx(1)*dx`, RIGHT_TRIANGLE), times(0.5, [-1, 0, 1, -1, 0, 1, -1, 0, 1]));
    expectClose(
      form(`${P1}a = v*u*ds`, { ...RIGHT_TRIANGLE, facets: [0] }),
      times(5 / 6, [0, 0, 0, 0, 2, 1, 0, 1, 2]),
    );
  });

  it('gives the stiffness matrix of quadratic intervals', () => {
    const source = `${preamble(lagrange('interval', 2))}a = v.dx(0)*u.dx(0)*dx`;
    expectClose(form(source, { cells: [[[3], [1]]] }), times(1 / 6, [7, 1, -8, 1, 7, -8, -8, -8, 16]));
  });

  it('integrates products of barycentric coordinates', () => {
    // ∫ λ₁ᵃ λ₂ᵇ λ₃ᶜ = a! b! c! / (a + b + c + 3)! on the reference tetrahedron
    const source = `${preamble(lagrange('tetrahedron', 1))}h = Function(V)\nM = f**3*g**2*h*dx`;
    const input = {
      cells: [referenceCell('tetrahedron').vertices],
      w: [
        [0, 1, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
      ],
    };
    expectClose(form(source, input), [12 / factorial(9)]);
  });

  it('obeys the divergence theorem for Piola-mapped fields on either orientation', () => {
    for (const family of ['RT', 'BDM', 'N1curl']) {
      const head = `${preamble(`FiniteElement("${family}", tetrahedron, 2)`, 'Coefficient')}x = SpatialCoordinate(tetrahedron)\n`;
      const [boundary] = compiled(`${head}L = x[0]*dot(v, FacetNormal(tetrahedron))*ds`, {
        representation,
        dialect: 'ufl',
      }).integrals;
      for (const apex of [0, 1]) {
        const { cells } = sampleInput(boundary, [apex]);
        const flux = [0, 1, 2, 3]
          .map((facet) => runKernel(boundary.kernel, { cells, facets: [facet] }))
          .reduce(added);
        expectClose(ufl(`${head}L = div(x[0]*v)*dx`, { cells }), flux);
      }
    }
  });

  it('measures a 3-4-5 triangle', () => {
    const value = (quantity, measure) =>
      ufl(`M = ${quantity}*${measure}`, { ...RIGHT_TRIANGLE, facets: [0] });
    expectClose(value('CellVolume(triangle)', 'dx'), [6 * 6]);
    expectClose(value('CellDiameter(triangle)', 'dx'), [5 * 6]);
    expectClose(value('Circumradius(triangle)', 'dx'), [2.5 * 6]);
    expectClose(value('FacetArea(triangle)', 'ds'), [5 * 5]);
    expectClose(value('FacetNormal(triangle)[0]', 'ds'), [0.8 * 5]);
  });

  it('applies nodal operators to the dofs', () => {
    const w = [[4, 9, 16]];
    expectClose(
      form(`${P1}L = sqrt(1/f)*v*dx`, { w }),
      form(`${P1}L = f*v*dx`, { w: [[1 / 2, 1 / 3, 1 / 4]] }),
    );
  });

  it('projects so that the rest is orthogonal to the target, from a Piola element too', () => {
    const head = `${preamble('FiniteElement("BDM", "triangle", 2)')}W = VectorElement("DG", "triangle", 1)\nt = TestFunction(W)\n`;
    expectClose(form(`${head}L = dot(Projection(W)(f), t)*dx`), form(`${head}L = dot(f, t)*dx`));
    expectClose(form(`${P1}M = mean(f)**2*dx`, { ...RIGHT_TRIANGLE, w: [[1, 2, 6]] }), [9 * 6]);
  });

  it('gives a functional the same value however the vertices are numbered', () => {
    const source = `${preamble(lagrange('tetrahedron', 1))}M = (f*f*g + f.dx(0)*g.dx(2)*f)*dx`;
    const { cells, w } = sampleInput(compiled(source).integrals[0]);
    fc.assert(
      fc.property(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), (order) => {
        const renumbered = (items) => order.map((k) => items[k]);
        expectClose(form(source, { cells: [renumbered(cells[0])], w: w?.map(renumbered) }), form(source));
      }),
      { seed: 3, numRuns: 10 },
    );
  });

  it('keeps both of two terms with different rules', () => {
    const head = preamble(lagrange('triangle', 1), 'Coefficient');
    const midpoint = Array(9).fill(1 / 18);
    const exact = times(1 / 24, [2, 1, 1, 1, 2, 1, 1, 1, 2]);
    expectClose(ufl(`${head}a = v*u*dx(degree=1) + v*u*dx(degree=2)`, REFERENCE), added(midpoint, exact));
    expectClose(tensorOf(`${P1}a = v*u*dx`, { representation, quadraturePoints: 1 }, REFERENCE), midpoint);
    expectClose(tensorOf(`${P1}a = v*u*dx`, { representation, quadratureOrder: 1 }, REFERENCE), midpoint);
  });

  it("keeps a quadrature element's rule out of other terms, even inside one bracket", () => {
    const source = `${P1}q = Function(QuadratureElement("triangle", 1))\na = (q + 1)*v*u*dx`;
    const expected = added(Array(9).fill(5 / 18), times(1 / 24, [2, 1, 1, 1, 2, 1, 1, 1, 2]));
    expectClose(form(source, { ...REFERENCE, w: [[5]] }), expected);
  });

  it('gives a Piola element the same matrix inside a mixed element', () => {
    const integrand = 'a = (dot(v, u) + div(v)*u[1])*dx';
    const alone = form(preamble('FiniteElement("RT", "triangle", 0)') + integrand);
    const nested = form(`P = ${lagrange('triangle', 1)}
W = P + (P + FiniteElement("RT", "triangle", 0))
v, u = vec(TestFunction(W))[2:], vec(TrialFunction(W))[2:]
${integrand}`);
    expectClose(
      [6, 7, 8].flatMap((row) => nested.slice(9 * row + 6, 9 * row + 9)),
      alone,
    );
  });

  it("puts the components of the '-' side after the whole '+' side", () => {
    const source = `${preamble('VectorElement("DG", "triangle", 0)')}L = (v[0]('-')*f[1]('-') + v[1]('+')*f[0]('-'))*dS`;
    const cells = [
      [
        [0, 0],
        [2, 0],
        [0, 1],
      ],
      [
        [0, 0],
        [2, 0],
        [0, -1],
      ],
    ];
    expectClose(form(source, { cells, facets: [2, 2], w: [[3, 5, 7, 11]] }), [0, 2 * 7, 2 * 11, 0]);
  });

  it('takes second derivatives on both sides of an interior facet', () => {
    // On [0, 1] and [1, 3], the quadratic basis has second derivatives (4, 4, −8)/h².
    const source = `${preamble(lagrange('interval', 2))}L = jump(v.dx(0).dx(0))*dS`;
    expectClose(
      form(source, {
        cells: [
          [[0], [1]],
          [[1], [3]],
        ],
        facets: [1, 0],
      }),
      [4, 4, -8, -1, -1, 2],
    );
  });

  it('selects, whatever the other branch is', () => {
    const head = `${preamble(lagrange('triangle', 1), 'Coefficient')}k = Constant(triangle)\n`;
    const source = `${head}L = conditional(gt(k, 0), ln(k)*f*v, f*f*v)*dx`;
    expectClose(ufl(source, { ...REFERENCE, w: [[1, 0, 0], [-1]] }), [1 / 20, 1 / 60, 1 / 60]);
  });

  it('overwrites the tensor of a form that vanishes', () => {
    expect(form(`${P1}a = v.dx(0).dx(1)*u*dx`)).toEqual(Array(9).fill(0));
  });

  it.each([
    ['triangle', 12, 1 / 2],
    ['tetrahedron', 8, 1 / 6],
  ])('stays accurate on a %s at degree %i', (cell, degree, volume) => {
    const element = preamble(lagrange(cell, degree));
    const { functionals } = compiled(`${element}L = v*dx`).arguments[0].element;
    const w = [functionals.map(({ location: [x] }) => x ** degree)];
    const { dimension, vertices } = referenceCell(cell);
    const integralOfPower = (n) => (volume * factorial(dimension) * factorial(n)) / factorial(n + dimension);
    const A = form(`${element}L = v.dx(0)*dx`, { cells: [vertices] });
    expectClose(
      [A.reduce((sum, value, k) => sum + value * w[0][k], 0)],
      [degree * integralOfPower(degree - 1)],
      1e-10,
    );
    expectClose(form(`${element}M = f*f*dx`, { cells: [vertices], w }), [integralOfPower(2 * degree)], 1e-10);
  });
});

describe('compileForm', () => {
  const codeOf = (source, settings = {}) => {
    try {
      return compiled(source, settings).warnings[0]?.code;
    } catch (error) {
      return `${error.diagnostic.code} at ${source.slice(error.diagnostic.span.start, error.diagnostic.span.end)}`;
    }
  };
  const UFL = preamble(lagrange('triangle', 2), 'Coefficient');

  it('estimates the degree for each part of a mixed element', () => {
    const source = `W = ${lagrange('triangle', 5)} + ${lagrange('triangle', 1)}
(v, q), (u, p) = TestFunctions(W), TrialFunctions(W)
a = (v*u + q*p)*dx`;
    expect(compiled(source).integrals[0].rules.map(({ degree }) => degree)).toEqual([10, 2]);
  });

  it('chooses the representation term by term', () => {
    const representation = (text) => compiled(UFL + text, { dialect: 'ufl' }).integrals[0].representation;
    expect(representation('a = inner(grad(v), grad(u))*dx')).toBe('tensor');
    expect(representation('a = f**3*g**2*v*u*dx')).toBe('quadrature');
    expect(representation('a = (inner(grad(v), grad(u)) + sin(f)*v*u)*dx')).toBe('tensor and quadrature');
  });

  it('counts an unnumbered UFL integral in every subdomain', () => {
    const form = compiled('k = Constant(triangle)\nM = k*dx + 10*k*dx(1)', { dialect: 'ufl' });
    const values = [0, 1, 2].map(
      (n) => runKernel(integralOver(form, 'cell', n).kernel, { ...REFERENCE, w: [[2]] })[0],
    );
    expectClose(values, [1, 11, 1]);
  });

  it('gives forms one signature exactly if they are spelled alike', () => {
    const signature = (text, settings = {}) => compiled(P1 + text, settings).signature;
    const plain = signature('a = (1 + f)*v*u*dx');
    expect(signature('p = f + 1\na = u*(v*p)*dx', { representation: 'quadrature' })).toBe(plain);
    const others = [
      signature('a = u*v*dx + v*f*u*dx'),
      signature('a = (2 + f)*v*u*dx'),
      signature('a = (1 + f)*v*u*ds'),
      signature('a = (1 + f)*v*u*dx', { quadratureOrder: 1 }),
    ];
    expect(others).not.toContain(plain);
  });

  it('points at the term that it cannot compile', () => {
    const tensor = { dialect: 'ufl', representation: 'tensor' };
    expect(codeOf(`${UFL}a = v*u*dx + sin(f)*v*u*dx`, tensor)).toMatch(/^not-polynomial at sin\(f\)\*v\*u/);
    expect(codeOf(`${UFL}a = v*u*dx + f**9*v*u*dx`, tensor)).toMatch(/^reference-tensor-too-large at f\*\*9/);
    expect(codeOf(`${UFL}a = v*u*dx + f**900*v*u*dx`, { dialect: 'ufl' })).toMatch(
      /^rule-too-large at f\*\*900/,
    );
    expect(codeOf(`${UFL}L = v/f.dx(0).dx(0).dx(0)*dx`, { dialect: 'ufl' })).toMatch(/^term-not-finite/);
    const withZero = (text) => codeOf(`${UFL}z = f.dx(0, 0, 0)\nL = ${text}`, { dialect: 'ufl' });
    expect(withZero('f*v*dx + v/z*dx')).toMatch(/^term-not-finite at v\/z/);
    expect(withZero('sin(f + ln(z))*v*dx')).toMatch(/^term-not-finite at sin/);
    expect(withZero('1e308*v*dx + 1e308*v*dx')).toMatch(/^term-not-finite/);
    expect(withZero('conditional(f > 0, f, 1/z)*v*dx')).toBeUndefined();
    const rules = 'p, q = [Function(QuadratureElement("triangle", n)) for n in (2, 3)]\n';
    expect(codeOf(`${P1}${rules}L = p*v*dx + p*q*v*dx`)).toMatch(/^two-quadrature-rules at p\*q\*v/);
    expect(codeOf(`${P1}${rules}L = p*v*dx + q*v*dx`)).toBeUndefined();
    const high = preamble(lagrange('tetrahedron', 8));
    expect(codeOf(`${high}r, s, t = [BasisFunction(V) for n in range(3)]\na = r*s*t*dx`)).toMatch(
      /^tensor-too-large/,
    );
    expect(codeOf(`${high}a = v*u*dx`, { quadraturePoints: 30, representation: 'quadrature' })).toMatch(
      /^tables-too-large/,
    );
  });

  it('warns of a runaway degree, unless the measure sets one', () => {
    expect(codeOf(`${UFL}a = exp(f**4)/g*v*u*dx`, { dialect: 'ufl' })).toBe('runaway-degree');
    expect(codeOf(`${UFL}a = exp(f**4)/g*v*u*dx(degree=4)`, { dialect: 'ufl' })).toBeUndefined();
  });
});
