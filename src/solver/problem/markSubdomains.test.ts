import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { held, lagrange, onElement, poisson, solveSource, square } from '../testing/solveSource';

// Gmsh wrote this unit square. `boundary` (1) is all four sides, and `right` (2) is one of them.
const OVERLAP = {
  shape: 'file',
  name: 'overlap.msh',
  content: readFileSync(new URL('../gmsh/fixtures/overlap.msh', import.meta.url), 'utf8'),
};

// Two triangles, in groups 1 and 2 together and one of them in 3. Their diagonal is in groups 4 and 5.
const TWO_CELLS = {
  shape: 'file',
  name: 'two.msh',
  content: `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$Nodes\n4\n1 0 0 0\n2 3 0 0\n3 3 4 0\n4 0 4 0\n$EndNodes
$Elements\n7\n1 2 1 1 1 2 3\n2 2 1 1 1 3 4\n3 2 1 2 1 2 3\n4 2 1 2 1 3 4\n5 2 1 3 1 2 3
6 1 1 4 1 3\n7 1 1 5 1 3\n$EndElements`,
};

/** The values of functionals of the function `one`, and the codes of the notes. */
async function measure(integrals, data) {
  const forms = integrals.map((integral, k) => `M${k} = ${integral}`).join('\n');
  const list = `forms = [${integrals.map((_, k) => `M${k}`).join(', ')}]`;
  const source = `one = Coefficient(${lagrange(1)})\n${forms}\n${list}`;
  const { functionals, failure, codes } = await solveSource(source, { dialect: 'ufl', ...data });
  if (failure) throw new Error(failure.message);
  return { values: functionals.map(({ value }) => Number(value.toFixed(10))), codes };
}

describe('a cell or facet is in every group that holds it', () => {
  it('on the boundary', async () => {
    expect(await measure(['one*ds(1)', 'one*ds(2)'], { mesh: OVERLAP })).toEqual({
      values: [4, 1],
      codes: [],
    });
  });

  it('among cells and interior facets', async () => {
    const integrals = ['one*dx(1)', 'one*dx(2)', 'one*dx(3)', "one('+')*dS(4)", "one('+')*dS(5)"];
    expect((await measure(integrals, { mesh: TWO_CELLS })).values).toEqual([12, 12, 6, 5, 5]);
  });

  it('and takes the unnumbered terms once, with a warning of the overlap', async () => {
    expect(await measure(['one*ds + 10*one*ds(1) + 100*one*ds(2)'], { mesh: OVERLAP })).toEqual({
      values: [144],
      codes: ['overlapping-subdomains'],
    });
  });

  it('and counts once where two groups with one number hold it', async () => {
    const data = { mesh: OVERLAP, subdomains: [{ name: 'right', number: 1 }] };
    expect(await measure(['one*ds(1)'], data)).toEqual({ values: [4], codes: [] });
  });

  it('among regions given by conditions, which replace the halves of the square', async () => {
    const quarter = fc.integer({ min: 0, max: 4 });
    const check = async (top, bottom) => {
      const regions = [
        { where: `y < ${top / 4}`, number: 1 },
        { where: `y > ${bottom / 4}`, number: 2 },
      ];
      const integrals = ['one*dx(1)', 'one*dx(2)', 'one*dx + 10*one*dx(1) + 100*one*dx(2)'];
      const [first, second] = [top / 4, 1 - bottom / 4];
      const { values } = await measure(integrals, { mesh: square(4), regions });
      expect(values).toEqual([first, second, 1 + 10 * first + 100 * second]);
    };
    await fc.assert(fc.asyncProperty(quarter, quarter, check), { seed: 12, numRuns: 12 });
  });

  it('in a matrix', async () => {
    // The equation is (1 + 2 + 4) u = 14 on both cells.
    const source = `${onElement(lagrange(1))}a = u*v*dx + 2*u*v*dx(1) + 4*u*v*dx(2)\nL = 14*v*dx`;
    const { distanceFrom } = await solveSource(source, { dialect: 'ufl', mesh: TWO_CELLS });
    expect(distanceFrom('2')).toBeLessThan(1e-13);
  });

  it('for Dirichlet conditions', async () => {
    const source = `${poisson(lagrange(1))} + v*ds(2)`;
    const data = { mesh: OVERLAP, values: { f: '0' }, dirichlet: [held('x + 2*y', [], ['boundary'])] };
    expect((await solveSource(source, data)).distanceFrom('x + 2*y')).toBeLessThan(1e-13);
  });

  it('when the cells that a singular form leaves out are counted', async () => {
    const source = `${onElement(lagrange(1))}a = u*v*dx(1) + u*v*dx(2)\nL = v*dx(1)`;
    const regions = [1, 2].map((number) => ({ where: 'x < 0.5', number }));
    const { failure } = await solveSource(source, { mesh: square(4), regions });
    expect([failure.code, failure.message]).toEqual(['singular-uncovered', expect.stringContaining('16')]);
  });
});

describe('adding an output', () => {
  const ROBIN = `${onElement(lagrange(1))}f, uh = Function(V), Function(V)
a = dot(grad(u), grad(v))*dx + u*v*ds
L = f*v*dx
`;

  it('leaves the Robin term on its side', async () => {
    // With v = 1, the integral of u over the boundary is 1, and by symmetry each side has a quarter.
    const { functionals } = await solveSource(`${ROBIN}M = uh*ds(2)`);
    expect(functionals[0].value).toBeCloseTo(0.25, 12);
  });

  it.each([
    ['uh*ds(2)', {}],
    ['uh*dx(1)', {}],
    ["uh('+')*dS(1)", {}],
    ['uh*dx(5)', { regions: [{ where: 'x + y < 0.5', number: 5 }] }],
    ['uh*ds(1) + uh*ds(2) + uh*dx(1)', { mesh: OVERLAP }],
  ])('leaves the solution as it was: %s', async (output, data) => {
    const without = await solveSource(ROBIN, { mesh: data.mesh });
    const { session } = await solveSource(`${ROBIN}M = ${output}`, data);
    expect(session.solution.dofs).toEqual(without.session.solution.dofs);
  });

  it('gets a warning if the number that was given for it takes a side out of the equation', async () => {
    const data = { subdomains: [{ name: 'right', number: 5 }] };
    expect((await solveSource(`${ROBIN}M = uh*ds(5)`, data)).codes).toEqual(['numbered-out-of-equation']);
    const cured = await solveSource(`${ROBIN.replace('u*v*ds', 'u*v*ds + u*v*ds(5)')}M = uh*ds(5)`, data);
    expect([cured.codes, cured.functionals[0].value]).toEqual([[], expect.closeTo(0.25, 12)]);
  });

  it('leaves the other outputs as they were', async () => {
    expect((await measure(['one*ds(0)', 'one*ds(2)'])).values).toEqual([4, 1]);
  });

  it('that has no value gets a warning, and the solution stays', async () => {
    const source = `${onElement(lagrange(1))}w = Coefficient(V)\na = u*v*dx\nL = -v*dx\nM = ln(w)*dx`;
    const { functionals, codes, distanceFrom } = await solveSource(source, { dialect: 'ufl' });
    expect([functionals, codes]).toEqual([[], ['not-finite']]);
    expect(distanceFrom('-1')).toBeLessThan(1e-13);
  });
});
