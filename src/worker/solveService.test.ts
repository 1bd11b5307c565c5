import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../driver/request';
import { bytesOfFixture, gridFile, tooLargeForLink } from '../solver/gmsh/testing/meshFiles';
import { DEFAULT_PROBLEM_DATA, problemDataSchema } from '../solver/problemData';
import { SolveService } from './solveService';

const request = {
  source: 'one = Function(FiniteElement("DG", "triangle", 0))\nM = one*dx',
  dialect: 'form',
  prefix: 'Area',
  options: DEFAULT_OPTIONS,
};

/** Solves with a mesh that has been through JSON and the schema, as one in a link has. */
async function solve(service, mesh, bytes) {
  const data = v.parse(problemDataSchema, JSON.parse(JSON.stringify({ ...DEFAULT_PROBLEM_DATA, mesh })));
  const job = { request, data, meshFile: bytes && new Blob([bytes]) };
  return (await service.solve(job, 1, { field: 0, slice: data.view.slice, deformed: false })).report;
}

describe('a mesh file', () => {
  it.each([
    ['plate41', 'text'],
    ['binary41', 'base64'],
  ])('travels whole if it is small: %s', async (name, field) => {
    const service = new SolveService();
    const mesh = service.storedFile('plate.msh', bytesOfFixture(name));
    expect(Object.keys(mesh)).toEqual(['shape', 'name', field]);
    expect((await solve(service, mesh)).functionals[0].value).toBeCloseTo(2, 12);
  });

  it.each([false, true])(
    'is named by its hash if it is large, and no other stands in for it: binary %s',
    async (isBinary) => {
      const service = new SolveService();
      const [first, second] = [2, 3].map((n) => tooLargeForLink(gridFile(n, { version: 4, isBinary })));
      const [mesh, other] = [first, second].map((bytes) => service.storedFile('grid.msh', bytes));
      expect(mesh.sha256).toBe(createHash('sha256').update(first).digest('hex'));
      expect((await solve(service, mesh, first)).statistics.cells).toBe(8);

      const { failure, picture, functionals } = await solve(service, other);
      expect([failure.code, picture, functionals]).toEqual(['kept-mesh-missing', undefined, []]);
      expect((await solve(service, other, second)).statistics.cells).toBe(18);
    },
  );
});

it('serves no earlier element after an edit to a definition', async () => {
  const service = new SolveService();
  const mesh = { shape: 'interval', resolution: 1 };
  const data = { ...DEFAULT_PROBLEM_DATA, mesh, coefficients: [{ name: 'f', value: 'x**2' }] };
  // The integral of the interpolant of x², the multiple of the one member that agrees with it at the point.
  for (const [space, at, integral] of [
    ['1', 0.5, 0.25],
    ['1', 0.2, 0.04],
    ['x**3', 1, 0.25],
    ['x', 1, 0.5],
  ]) {
    const source = `T = ReferenceCell(interval)
x, = T.coordinates
f = Coefficient(CiarletElement(T, space=[${space}], dofs=[PointValue(T, at=${at})], name="Mine"))
M = f*dx`;
    const job = { request: { ...request, source, dialect: 'ufl' }, data };
    const { report } = await service.solve(job, 1, { field: 0, slice: data.view.slice, deformed: false });
    expect(report.functionals[0].value).toBeCloseTo(integral, 12);
  }
});
