import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { held, lagrange, onElement, poisson, solveSource, square, stokes } from '../testing/solveSource';

const PLATE = {
  shape: 'file',
  name: 'plate.msh',
  content: readFileSync(new URL('../gmsh/fixtures/plate22.msh', import.meta.url), 'utf8'),
};

async function valueOf(integral, data = {}, cell = 'triangle') {
  const declaration = data.dialect === 'ufl' ? 'Coefficient' : 'Function';
  const { functionals, failure } = await solveSource(
    `w = ${declaration}(${lagrange(2, cell)})\nM = ${integral}`,
    data,
  );
  if (failure) throw new Error(failure.message);
  return Number(functionals[0].value.toFixed(10));
}

describe('a functional', () => {
  it('is summed over cells, boundary facets and interior facets', async () => {
    expect(await valueOf('w*dx', { values: { w: 'x*y' } })).toBe(0.25);
    expect(await valueOf('w*ds', { values: { w: 'x*y' } })).toBe(1);
    expect(await valueOf("w('+')*dS", { mesh: square(2) })).toBeCloseTo(2 + 2 * Math.SQRT2, 9);
  });

  it.each(['interval', 'triangle', 'tetrahedron'])(
    'takes normals and mesh sizes from the geometry of the %s',
    async (cell) => {
      const dimension = ['interval', 'triangle', 'tetrahedron'].indexOf(cell) + 1;
      const data = {
        values: { w: 'x**2 + 3*x' },
        mesh: { shape: ['interval', 'square', 'cube'][dimension - 1], resolution: 2 },
      };
      expect(await valueOf(`dot(grad(w), FacetNormal("${cell}"))*ds`, data, cell)).toBe(2);
      expect(await valueOf(`MeshSize("${cell}")*dx`, data, cell)).toBeCloseTo(Math.sqrt(dimension) / 2, 9);
    },
  );

  it('sees the solution through a coefficient of its element', async () => {
    const source = `${poisson(lagrange(2, 'interval'))}\nw = Function(V)\nM = w*dx`;
    expect((await solveSource(source)).functionals[0].value).toBeCloseTo(1 / 12, 13);
  });
});

describe('subdomains', () => {
  it('take their tags where a form uses them', async () => {
    expect(await valueOf('w*ds(2) + 10*w*ds(3)', { values: { w: 'x' } })).toBe(6);
    expect(await valueOf('w*dx(2)', { values: { w: 'x' } })).toBe(0.375);
    expect(await valueOf("w('+')*dS(1)", { values: { w: 'x' } })).toBe(0.5);
    expect(await valueOf("w*dx(2) + 10*w*ds(3) + 100*w('+')*dS(4)", { mesh: PLATE })).toBe(141);
  });

  it('take the numbers and the conditions that the user gives', async () => {
    expect(
      await valueOf('w*ds(7)', { subdomains: ['left', 'top'].map((name) => ({ name, number: 7 })) }),
    ).toBe(2);
    expect(await valueOf('w*dx(5)', { regions: [{ where: 'x < 0.25 and y > 0.5', number: 5 }] })).toBe(0.125);
  });

  it('are left out of an unnumbered integral in a .form file, and counted in UFL', async () => {
    expect(await valueOf('w*ds + 10*w*ds(1)')).toBe(13);
    expect(await valueOf('w*ds + 10*w*ds(1)', { dialect: 'ufl' })).toBe(14);
    expect(await valueOf('w*dx', { mesh: PLATE })).toBe(2);
  });

  it('get a warning if they are empty', async () => {
    const { notes } = await solveSource(`${poisson(lagrange(1))} + v*ds(9)`);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('`ds(9)` adds nothing')]);
  });
});

describe('Dirichlet conditions', () => {
  it('hold by side, the later one winning', async () => {
    const dirichlet = [held('5', [], ['inlet', 'outlet']), held('1', [], ['outlet'])];
    const { distanceFrom } = await solveSource(poisson(lagrange(1)), {
      mesh: PLATE,
      values: { f: '0' },
      dirichlet,
    });
    expect(distanceFrom('5 - 2*x')).toBeLessThan(1e-12);
  });

  it('hold by component: Poiseuille flow between an open inlet and outlet', async () => {
    const dirichlet = [held('0', [0], ['top', 'bottom']), held('0', [0, 1], ['left', 'right'])];
    const { distanceFrom } = await solveSource(stokes(2), {
      mesh: square(3),
      values: { f: '(2, 0)' },
      dirichlet,
    });
    expect(distanceFrom('y*(1 - y), 0, 0')).toBeLessThan(1e-12);
  });

  it('meet the coordinates of a side exactly', async () => {
    const data = { mesh: square(7), values: { f: '0' }, dirichlet: [held('x == 1', [], ['left', 'right'])] };
    expect((await solveSource(poisson(lagrange(5)), data)).distanceFrom('x')).toBeLessThan(1e-11);
  });

  it('get a warning where they do nothing', async () => {
    const source = `${onElement('FiniteElement("DG", "triangle", 1)')}a = v*u*dx\nL = v*dx`;
    const { codes } = await solveSource(source, { dirichlet: [held('0', [], ['inlet'])] });
    expect(codes).toEqual(['condition-without-dofs', 'unknown-side']);
  });
});

describe('data that do not fit', () => {
  it.each([
    [{ values: { f: 'sin(x' } }, 'coefficient f', /In the value of `f`/],
    [{ values: { f: '(1, 2)' } }, 'coefficient f', /2 components, where a number/],
    [{ values: { f: '1/x' } }, 'coefficient f', /x = 0/],
    [{ dirichlet: [held('0'), held('u')] }, 'condition 1', /stand for the solution/],
    [{ regions: [{ where: 'q > 0', number: 1 }] }, 'region 0', /`q`/],
  ])('are named in the error: case %#', async (data, input, message) => {
    const { failure, picture } = await solveSource(poisson(lagrange(1)), data);
    expect([failure.input, failure.message, picture]).toEqual([
      input,
      expect.stringMatching(message),
      undefined,
    ]);
  });

  it('give way to defaults if they belong to another source', async () => {
    const stale = {
      mesh: square(64),
      dirichlet: [held('1', [0, 1]), held('0')],
      pinned: [3],
      iteration: { method: 'newton', coefficient: 'gone', tolerance: 1, maxIterations: 1 },
      time: { coefficient: 'gone', step: 1, steps: 5 },
    };
    expect(
      (await solveSource(poisson(lagrange(2, 'interval')), stale)).distanceFrom('x*(1 - x)/2'),
    ).toBeLessThan(1e-13);
  });

  it('are refused before assembly if the problem is too large', async () => {
    const messageFor = async (source, mesh) => (await solveSource(source, { mesh })).failure.message;
    expect(await messageFor(poisson(lagrange(1)), square(1_000_000))).toMatch(
      /2,000,000,000,000 cells, and the limit is 600,000/,
    );
    expect(await messageFor(poisson(lagrange(10)), square(64))).toMatch(
      /410,881 unknowns, and the limit is 300,000/,
    );
    expect(await messageFor(poisson(lagrange(12)), square(40))).toMatch(/26,499,200 entries/);
  });
});

describe('forms that make no equation', () => {
  it('give a matrix or a vector, and say what is missing', async () => {
    const matrix = await solveSource(`${onElement(lagrange(1))}a = v*u*dx`, { mesh: square(1) });
    expect([matrix.codes, matrix.exports, matrix.sparsity.nonzeros]).toEqual([
      ['nothing-to-solve'],
      ['matrix'],
      14,
    ]);
    expect((await solveSource(`${onElement(lagrange(1))}L = v*dx`)).exports).toEqual(['vector']);
  });

  it('are explained', async () => {
    await expect(solveSource(`element = ${lagrange(1)}`)).rejects.toThrow(/nothing to assemble/);
    await expect(solveSource(poisson(lagrange(1, 'interval')), { mesh: PLATE })).rejects.toThrow(
      /has the triangle as its cell/,
    );
    const rectangular = `v = TestFunction(${lagrange(1)})\nu = TrialFunction(${lagrange(2)})\na = v*u*dx\nL = v*dx`;
    expect((await solveSource(rectangular, { mesh: square(1) })).failure.message).toMatch(
      /4 equations for 9 unknowns/,
    );
    const undefinedForm = `${onElement(lagrange(1))}a = u*v*dx\nL = ln(SpatialCoordinate(triangle)[0] - 2)*v*dx`;
    expect((await solveSource(undefinedForm, { dialect: 'ufl' })).failure.code).toBe('not-finite');
  });
});

it('says so when the CPU stands in for a missing GPU', async () => {
  const { codes, digits } = await solveSource(poisson(lagrange(1)), { device: 'gpu' });
  expect([codes, digits]).toEqual([['gpu-stood-down'], 10]);
});
