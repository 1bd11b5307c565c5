import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { POINT_NAMES } from '../../language/pointNames';
import { lagrange, planOfSource, poisson } from '../testing/solveSource';
import { dolfinxProject } from './dolfinxProject';
import formulas from './formulas.py?raw';
import { FUNCTION_NAMES, pythonFormula } from './pythonFormula';

async function projectOf(source, data = {}) {
  const request = { source, dialect: data.dialect ?? 'form', prefix: 'Problem', options: DEFAULT_OPTIONS };
  return dolfinxProject(await planOfSource(source, data), request);
}

test.each([
  ['2*pi**2*sin(pi*x)', 'lambda x: 2*pi**2*sin(pi*x)'],
  ['x[1] + t, -x', 'lambda x, point, t: (point[1] + t, -x)'],
  ['1e3 if(y<.5)else\ndt # a note', 'lambda y: 1000.0 if(y<0.5)else dt'],
  ['(1 + u**2)*grad_u', 'lambda u, grad_u: (1 + u**2)*grad_u'],
  ['len("ab"), 1', 'lambda: [2, 1]'],
])('the formula %j becomes a lambda of what it reads', (text, expected) => {
  expect(pythonFormula(text, 'f').text).toBe(expected);
});

test.each([
  ['x if x < 2 else open("file")', 'open'],
  ['x if x < 2 else np.load', 'load'],
  ['x if x < 2 else sin.__self__', '__self__'],
  ['x + float("1")', '"1"'],
])('the formula %j does not reach Python, even in a branch that the panel never takes', (text, word) => {
  expect(() => pythonFormula(text, 'f')).toThrow(`f holds \`${word}\``);
});

test('each function of a formula is known to the panel and to the script', () => {
  const ownToPython = ['abs', 'max', 'min', 'pow', 'round', 'sum', 'float', 'int'];
  const defined = new Set([...formulas.slice(formulas.indexOf('import')).split(/\W+/), ...ownToPython]);
  expect(FUNCTION_NAMES.filter((name) => !POINT_NAMES.has(name) || !defined.has(name))).toEqual([]);
});

test('a mesh too large for the panel is exported whole', async () => {
  const files = await projectOf(poisson(lagrange(8)), { mesh: { shape: 'square', resolution: 96 } });
  const cells = unzipSync(files['mesh.npz'])['cells.npy'];
  expect(strFromU8(cells.subarray(10, 128))).toContain(`'shape': (${2 * 96 ** 2}, 3)`);
  expect(cells.length).toBe(128 + 4 * 3 * 2 * 96 ** 2);
});

test.each([
  [poisson(lagrange(1)).replace(/\nL = .*/, ''), {}, /no equation/],
  [
    poisson(lagrange(1)).replace('TrialFunction(V)', `TrialFunction(${lagrange(2)})`),
    {},
    /different elements/,
  ],
  [
    `${poisson(lagrange(1))} + v*dx(1) + v*dx(2)`,
    { regions: [1, 2].map((number) => ({ where: 'x < 0.5', number })) },
    /overlap/,
  ],
  [poisson(lagrange(1)), { values: { f: 'sin(' } }, /the value of `f`/],
  ['M = SpatialCoordinate(triangle)[0]*dP', { dialect: 'ufl' }, /`dP`/],
])('what the script cannot express is refused: %#', async (source, data, reason) => {
  await expect(projectOf(source, data)).rejects.toThrow(reason);
});
