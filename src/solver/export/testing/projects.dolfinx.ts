import { expect, test } from 'vitest';
import { largestMagnitude } from '../../../common/numbers';
import { DEFAULT_OPTIONS } from '../../../driver/request';
import { EXAMPLES, findExample } from '../../../examples/gallery';
import { solveDataOf } from '../../../examples/solveData';
import { runPython } from '../../../targets/dolfinx/testing/runPython';
import { samplersOf } from '../../spaces/sample';
import { held, solveSource } from '../../testing/solveSource';
import { dolfinxProject } from '../dolfinxProject';
import sampleSolution from './sampleSolution.py?raw';

/** Solves in the panel and in DOLFINx. The two must agree in every cell, and in every functional. */
async function expectSameNumbers({ source, dialect }, data, processes) {
  const { plan, session, functionals, failure } = await solveSource(source, { ...data, dialect });
  expect(failure).toBeUndefined();
  const files = dolfinxProject(plan, { source, dialect, prefix: 'Problem', options: DEFAULT_OPTIONS });
  const printed = runPython({ ...files, 'sample.py': sampleSolution }, 'sample.py', processes);
  const theirs = JSON.parse(printed.trim().split('\n').at(-1));
  for (const { name, value } of functionals)
    expect(Math.abs(theirs.functionals[name] - value)).toBeLessThan(1e-8 * Math.abs(value) + 1e-12);
  if (!session.solution) return expect(functionals).not.toEqual([]);
  const { mesh } = session.solution.space;
  const sampler = samplersOf(session.solution)([[0.19, 0.31, 0.23].slice(0, mesh.dimension)], 0);
  const ours = theirs.rows.flatMap(([cell]) => Array.from(sampler(cell)));
  const errors = theirs.rows.flatMap(([, values]) => values).map((value, k) => value - ours[k]);
  expect(new Set(theirs.rows.map(([cell]) => cell)).size).toBe(mesh.cellCount);
  expect(largestMagnitude(errors)).toBeLessThan(1e-8 * largestMagnitude(ours));
}

/** The first has no equation, and the others have quadrature elements. */
const REFUSED = ['convection', 'newton-quadrature', 'gradient'];
/** Between them these have every kind of data. `EXAMPLES=all` tries the whole gallery. */
const CHOSEN = [
  'robin',
  'heat',
  'navier-stokes',
  'dg',
  'newton-interpolated',
  'laplace-beltrami',
  'bilinear',
];
const ids =
  process.env.EXAMPLES === 'all'
    ? EXAMPLES.map(({ id }) => id).filter((id) => !REFUSED.includes(id))
    : (process.env.EXAMPLES?.split(',') ?? CHOSEN);

test.each(ids)('the project of the example %s gives the numbers of the panel', async (id) => {
  const data = solveDataOf(id);
  const mesh = data.mesh && { ...data.mesh, resolution: Math.min(4, data.mesh.resolution) };
  const time = data.time && { ...data.time, steps: 3 };
  await expectSameNumbers(findExample(id), { ...data, mesh, time }, Number(process.env.PROCESSES ?? 2));
});

test('so does a fixed-point iteration of degree 3 on quadrilaterals, in one process', async () => {
  const source = `V = FiniteElement("Q", quadrilateral, 3)
u, v, f, k = TrialFunction(V), TestFunction(V), Coefficient(V), Constant(quadrilateral)
a = k*inner(grad(u), grad(v))*dx + u*v*ds(1)
L = f*v*dx
M = f*dx + k*ds(1)`;
  const data = {
    mesh: { shape: 'distorted-square', resolution: 3 },
    values: { f: 'exp(x[0]*y) + cos(u)', k: '1 if x < 0.35 else 2' },
    subdomains: [{ name: 'top', number: 1 }],
    dirichlet: [held('sin(3*y)', [], ['left', 'bottom']), held('x', [], ['bottom'])],
  };
  await expectSameNumbers({ source, dialect: 'ufl' }, data, 1);
});
