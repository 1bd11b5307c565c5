import { expect, test } from 'vitest';
import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { lowerSource } from '../../driver/lowerSource';
import { jitForm } from './jitForm';

const jit = (form: string, options = {}, degree = 1) => {
  const source = `V = FiniteElement("Lagrange", "triangle", ${degree})
v, u, f = TestFunction(V), TrialFunction(V), Function(V)
${form}`;
  return jitForm(lowerSource(source, 'form').forms[0], { ...DEFAULT_KERNEL_OPTIONS, ...options });
};
const cell = [
  [0, 0],
  [4, 0],
  [0, 3],
];
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

test('a call gives the tensor of a cell, an exterior facet or an interior facet', () => {
  const form = jit("L = f*v*dx + f*v*ds(1) + f('-')*jump(v)*dS");
  const coefficients = [() => 2];
  expect([...form({ cell, coefficients })]).toEqual(close([4, 4, 4]));
  expect([...form({ cell, coefficients, facet: 0, subdomain: 1 })]).toEqual(close([0, 5, 5]));
  expect([...form({ cell, coefficients, facet: 0 })]).toEqual([0, 0, 0]);
  const neighbour = { cell: [cell[1], cell[2], [4, 3]], facet: 2 };
  const dofs = [9, 9, 9, 2, 2, 9];
  expect([...form({ cell, facet: 0, neighbour, coefficients: [dofs] })]).toEqual(close([0, 5, 5, -5, -5, 0]));
  expect({ ...form }).toMatchObject({
    rank: 1,
    coefficientNames: ['f'],
    integralCounts: { cell: 1, 'exterior facet': 2 },
  });
});

test('a batch gives every tensor, and says what ran', async () => {
  const vertices = Float64Array.from([1, 2, 3].flatMap((size) => cell.flat().map((x) => size * x)));
  const { tensors, device } = await jit('M = f*dx').batch({
    vertices,
    coefficients: [new Float64Array(9).fill(1)],
  });
  expect([device, ...tensors]).toEqual(['cpu', ...close([6, 24, 54])]);
});

test('forms are cached by what they compute, not by how they are written', () => {
  const mass = jit('a = v*u*dx');
  expect(jit('a = u*v*dx  # again')).toBe(mass);
  for (const other of [
    jit('a = 2*v*u*dx'),
    jit('a = v*u*dx', {}, 2),
    jit('a = v*u*dx', { quadraturePoints: 1 }),
  ]) {
    expect(other({ cell })[0]).not.toBeCloseTo(mass({ cell })[0]);
  }
  expect([jit('M = f*dx'), jit('g = Function(V)\nM = g*dx')].map((form) => form.coefficientNames)).toEqual([
    ['f'],
    ['g'],
  ]);
});

test('it comes with its elements and dof maps', () => {
  const [element] = jit('L = v*dx').elements;
  expect([...element.evaluateBasis([1, 1.5], cell)]).toEqual(close([0.25, 0.25, 0.5]));
  expect([...element.evaluateBasis([1, 1], cell, 1)]).toEqual(close([-1 / 4, -1 / 3, 1 / 4, 0, 0, 1 / 3]));
  expect([...element.evaluateDofs(([x, y]) => x + 10 * y, cell)]).toEqual(close([0, 4, 30]));

  const [dofMap] = jit('L = v*dx', {}, 2).dofMaps;
  expect(dofMap.globalDimension([4, 5, 2])).toBe(9);
  expect(dofMap.tabulateDofs([4, 5, 2], [[1, 2, 3], [4, 3, 0], [1]])).toEqual([1, 2, 3, 8, 7, 4]);
  expect([dofMap.tabulateFacetDofs(0), dofMap.tabulateEntityDofs(1, 2)]).toEqual([[1, 2, 3], [5]]);
  expect(dofMap.tabulateCoordinates(cell)[3]).toEqual(close([2, 1.5]));
});

test.each([
  [{ cell: cell.slice(1) }, /number of vertices: 2. Give 3/],
  [
    {
      cell: [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
    },
    /degenerate/,
  ],
  [{ coefficients: [] }, /`coefficients` has the wrong number/],
  [{ coefficients: [[1, 2]] }, /`f` has the wrong number of dofs: 2. Give 3/],
  [{ coefficients: [() => [1, 2]] }, /number of components/],
  [{ facet: 3 }, /no facet 3/],
  [{ subdomain: -1 }, /`subdomain`.* a whole number/],
  [{ cell: undefined }, /a list of 3 vertices/],
  [{ facet: undefined }, /no cell integral. For its exterior facet integral, give a cell and its `facet`/],
])('bad input %# is explained', (input, message) => {
  expect(() => jit('M = f*ds')({ cell, facet: 0, coefficients: [[1, 2, 3]], ...input })).toThrow(message);
});

test('a call with no input is told what to give', () => {
  expect(() => jit('M = f*dx')()).toThrow(/an object with a `cell`/);
});
