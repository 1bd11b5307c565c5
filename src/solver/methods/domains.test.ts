import { describe, expect, it } from 'vitest';
import { plainDomain } from '../../cells/domain';
import { range } from '../../common/shape';
import { cross, difference, dot } from '../../common/vectors';
import { coordinateElement } from '../../elements/coordinateElement';
import { refineMesh } from '../mesh/refineMesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { scrambled } from '../mesh/testing/scrambled';
import { vtuOf } from '../output/vtu';
import { DiscreteProblem } from '../problem/discreteProblem';
import { DEFAULT_PROBLEM_DATA } from '../problemData';
import { exportFile } from '../session/exportFile';
import { functionSpace } from '../spaces/functionSpace';
import { held, planOfSource, solveSource } from '../testing/solveSource';
import { convergenceStudy } from './convergence';

const on = (cell, degree, dim) => `mesh = Mesh(VectorElement("P", ${cell}, ${degree}, dim=${dim}))
x, n, h = SpatialCoordinate(mesh), FacetNormal(mesh), CellDiameter(mesh)
`;
const space = (family, degree) => `V = FunctionSpace(mesh, "${family}", ${degree})
v, u, f, g = TestFunction(V), TrialFunction(V), Coefficient(V), Coefficient(V)
`;
const HELMHOLTZ = 'a = (inner(grad(u), grad(v)) + u*v)*dx\nL = f*v*dx';
const PROJECTION = 'a = inner(u, v)*dx\nL = inner(f, v)*dx';
const PENALTY = `a = (inner(grad(u), grad(v)) + u*v)*dx + (40/h*u*v - dot(grad(u), n)*v - dot(grad(v), n)*u)*ds \\
  + (40/avg(h)*jump(u)*jump(v) - dot(avg(grad(u)), jump(v, n)) - dot(avg(grad(v)), jump(u, n)))*dS
L = f*v*dx + (40/h*v - dot(grad(v), n))*g*ds`;

/** The errors on the last of some scrambled meshes, by names such as `u L2`. */
async function study(source, data, meshesOn) {
  const plan = await planOfSource(source, { dialect: 'ufl', ...data });
  let finest;
  for await (finest of convergenceStudy(plan, meshesOn(plan.equation.domain).map(scrambled)));
  return Object.fromEntries(finest.errors.map((error) => [`${error.field} ${error.norm}`, error]));
}
const meshes =
  (shape, ...resolutions) =>
  (domain) =>
    resolutions.map((n) => shapeMesh(shape, n, domain));
const solution = (exact, factor, isWeak = false) => ({
  exact,
  values: { f: `${factor}*(${exact})`, g: exact },
  dirichlet: isWeak ? [] : [held(exact)],
});

describe('the patch test on scrambled meshes', () => {
  it.each([
    ['distorted-square', 'quadrilateral', 1, 2, 'Q', 1],
    ['distorted-square', 'quadrilateral', 1, 2, 'DQ', 2],
    ['distorted-cube', 'hexahedron', 1, 3, 'Q', 3],
    ['distorted-cube', 'hexahedron', 1, 3, 'DQ', 1],
    ['disc', 'triangle', 3, 2, 'P', 3],
    ['disc', 'quadrilateral', 2, 2, 'Q', 3],
    ['square', 'triangle', 1, 3, 'P', 3],
    ['cube', 'tetrahedron', 2, 3, 'P', 2],
  ])(
    'holds on the %s of the %s of degree %i in %iD, for %s%i',
    async (shape, cell, degree, dim, family, k) => {
      const isWeak = family === 'DQ';
      const exact = shape.includes('cube') ? '1 + x - 2*y + 3*z' : '1 + x - 2*y';
      const source = on(cell, degree, dim) + space(family, k) + (isWeak ? PENALTY : HELMHOLTZ);
      const errors = await study(source, solution(exact, 1, isWeak), meshes(shape, 2));
      expect(errors['u H1'].value + errors['u L2'].value).toBeLessThan(1e-10);
    },
  );
});

describe('the divergence theorem on scrambled meshes', () => {
  it.each([
    ['disc', 'triangle', 2, 2, 'RT'],
    ['hemisphere', 'triangle', 2, 3, 'RT'],
    ['sphere', 'triangle', 1, 3, 'RT'],
    ['hemisphere', 'quadrilateral', 2, 3, 'RTCF'],
    ['distorted-cube', 'hexahedron', 1, 3, 'NCF'],
  ])(
    'holds on the %s of the %s of degree %i in %iD for %s, with no flux lost',
    async (shape, cell, degree, dim, family) => {
      const source = `${on(cell, degree, dim)}w = Coefficient(FunctionSpace(mesh, "${family}", 2))
inside = div(w)*dx(degree=4)
through = dot(w, n)*ds(degree=4)
lost = jump(w, n)**2*dS(degree=4)
forms = [inside, through, lost]`;
      const w = ['exp(x) + y', 'y + x*y', 'sin(z + x)'].slice(0, dim).join(', ');
      const plan = await planOfSource(source, { dialect: 'ufl', values: { w } });
      const problem = new DiscreteProblem(plan, scrambled(shapeMesh(shape, 2, plan.equation.domain)));
      const sums = [];
      for (const form of plan.equation.functionals) sums.push(...(await problem.sum(form, { time: 0 })));
      const [inside, through, lost] = sums;
      expect(Math.abs(through) > 0.1).toBe(shape !== 'sphere');
      expect(inside).toBeCloseTo(through, 11);
      expect(lost).toBeLessThan(1e-22);
    },
  );
});

describe('the rate on scrambled meshes', () => {
  const WAVE = 'sin(2*x + y)';
  // A spherical harmonic of degree 2, whose eigenvalue is 6.
  const HARMONIC = 'x*y/(x*x + y*y + z*z)';
  it.each([
    ['distorted-square', 'quadrilateral', 1, 2, 'Q', 2, WAVE, 6],
    ['distorted-square', 'quadrilateral', 1, 2, 'DQ', 1, WAVE, 6],
    ['disc', 'triangle', 3, 2, 'P', 3, WAVE, 6],
    ['disc', 'quadrilateral', 2, 2, 'Q', 2, WAVE, 6],
    ['sphere', 'triangle', 1, 3, 'P', 1, HARMONIC, 7],
    ['sphere', 'triangle', 3, 3, 'P', 3, HARMONIC, 7],
    ['sphere', 'quadrilateral', 2, 3, 'Q', 2, HARMONIC, 7],
    ['circle', 'interval', 2, 2, 'P', 2, 'x*y/(x*x + y*y)', 5],
  ])(
    'is optimal on the %s of the %s of degree %i in %iD, for %s%i',
    async (shape, cell, degree, dim, family, k, exact, factor) => {
      const source = on(cell, degree, dim) + space(family, k) + (family === 'DQ' ? PENALTY : HELMHOLTZ);
      const errors = await study(source, solution(exact, factor, family === 'DQ'), meshes(shape, 4, 8));
      expect(errors['u L2'].rate).toBeGreaterThan(k + 0.75);
      expect(errors['u H1'].rate).toBeGreaterThan(k - 0.2);
    },
  );

  it('is optimal on distorted hexahedra', async () => {
    const source = on('hexahedron', 1, 3) + space('Q', 1) + HELMHOLTZ;
    const errors = await study(source, solution('sin(x + y + z)', 4), meshes('distorted-cube', 3, 6));
    expect(errors['u L2'].rate).toBeGreaterThan(1.75);
    expect(errors['u H1'].rate).toBeGreaterThan(0.8);
  });

  it('is optimal when curved cells are refined', async () => {
    const errors = await study(
      on('triangle', 2, 2) + space('P', 2) + HELMHOLTZ,
      solution(WAVE, 6),
      (domain) => {
        const once = refineMesh(scrambled(shapeMesh('disc', 2, domain)));
        return [once, refineMesh(once)];
      },
    );
    expect(errors['u L2'].rate).toBeGreaterThan(2.8);
  });

  it.each([
    ['disc', 2, 'RT', 'div', `${WAVE}, exp(x*y)`],
    ['sphere', 3, 'RT', 'div', '-x*z, -y*z, x*x + y*y'],
    ['sphere', 3, 'N1curl', 'curl', '-y*z, x*z, 0'],
  ])('is 2 on the curved %s in %iD, for the second %s', async (shape, dim, family, norm, exact) => {
    const source = on('triangle', 2, dim) + space(family, 2) + PROJECTION;
    const errors = await study(source, { exact, values: { f: exact } }, meshes(shape, 4, 8));
    expect(errors['u L2'].rate).toBeGreaterThan(1.8);
    expect(errors[`u ${norm}`].rate).toBeGreaterThan(1.8);
  });
});

describe('on other domains the panel', () => {
  const solve = (source, data = {}) => solveSource(source, { dialect: 'ufl', ...data });
  const laplace = (measure) => `a = inner(grad(u), grad(v))*${measure}\nL = f*v*dx`;

  it('explains that a sphere has no boundary, and offers a pin', async () => {
    const { failure, plan } = await solve(on('triangle', 1, 3) + space('P', 1) + laplace('dx'));
    expect([plan.mesh.shape, failure.code, failure.pin]).toEqual(['sphere', 'singular-no-boundary', 0]);
  });

  it('recognises an hourglass mode', async () => {
    const source = on('quadrilateral', 1, 2) + space('Q', 1) + laplace('dx(degree=1)');
    const { failure } = await solve(source, {
      mesh: { shape: 'distorted-square', resolution: 4 },
      dirichlet: [],
      pinned: [0],
    });
    expect(failure.code).toBe('singular-hourglass');
  });

  it.each([
    ['cube', []],
    ['distorted-cube', ['normal-of-middle']],
  ])(
    'gives FacetNormal as a coefficient on the %s, and warns if it is not constant',
    async (shape, warnings) => {
      const source =
        'w = Function(VectorElement("Lagrange", "hexahedron", 1))\nM = dot(w, FacetNormal("hexahedron"))*ds';
      const { functionals, codes } = await solveSource(source, {
        mesh: { shape, resolution: 2 },
        values: { w: 'x, y, z' },
      });
      expect([functionals[0].value, codes]).toEqual([expect.closeTo(3, 12), warnings]);
    },
  );

  it('draws and exports a curved disc with its curves', async () => {
    const { picture, session } = await solve(on('quadrilateral', 3, 2) + space('Q', 3) + PROJECTION, {
      mesh: { shape: 'disc', resolution: 2 },
    });
    const { creases } = picture.sampled;
    for (const k of range(creases.length / 3))
      expect(Math.hypot(creases[3 * k], creases[3 * k + 1])).toBeCloseTo(1, 2);
    // 20 cells in 4 × 4 pieces, of VTK's type 9.
    expect(exportFile(session, 'solution').join('')).toMatch(/NumberOfCells="320".*"types"[^>]*>\n9 9/s);
  });

  it('exports hexahedra of positive volume, however the mesh has turned them', () => {
    const mesh = scrambled(shapeMesh('cube', 2, plainDomain('hexahedron')));
    const space = functionSpace(mesh, coordinateElement({ ...mesh.domain, degree: 2 }));
    const vtu = [...vtuOf({ space, dofs: new Float64Array(space.size) }, [], '')].join('');
    const [coordinates, corners] = ['Points', 'connectivity'].map((name) =>
      vtu
        .match(new RegExp(`Name="${name}"[^>]*>([^<]*)<`))[1]
        .trim()
        .split(/\s+/)
        .map(Number),
    );
    const volumes = range(corners.length / 8).map((piece) => {
      const [origin, ...ends] = [0, 1, 3, 4].map((k) =>
        range(3).map((axis) => coordinates[3 * corners[8 * piece + k] + axis]),
      );
      const [a, b, c] = ends.map((end) => difference(end, origin));
      return dot(cross(a, b), c);
    });
    expect(volumes).toEqual(range(64).map(() => expect.closeTo(1 / 64, 12)));
  });

  it.each([0, 0.3, 0.5, 1])('slices hexahedra at %d, and draws only their own edges', async (position) => {
    const view = { ...DEFAULT_PROBLEM_DATA.view, slice: { axis: 1, position } };
    const data = { mesh: { shape: 'cube', resolution: 2 }, values: { f: 'x*z + y' }, view };
    const { positions, values, edges } = (
      await solve(on('hexahedron', 1, 3) + space('Q', 1) + PROJECTION, data)
    ).picture.sampled;
    const pointAt = (k) => positions.subarray(3 * k, 3 * k + 3);
    expect(
      Math.max(...values.map((value, k) => Math.abs(value - pointAt(k)[0] * pointAt(k)[2] - position))),
    ).toBeLessThan(1e-6);
    const lengthOf = (k) =>
      Math.hypot(...pointAt(edges[2 * k]).map((x, axis) => x - pointAt(edges[2 * k + 1])[axis]));
    expect(range(edges.length / 2).reduce((sum, k) => sum + lengthOf(k), 0)).toBeCloseTo(8, 4);
  });
});
