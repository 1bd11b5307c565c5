import { expect, test } from 'vitest';
import { referenceCell } from '../cells/referenceCell';
import { lowerSource } from '../driver/lowerSource';
import { leavesOf } from '../elements/element';
import { compileForm } from './compileForm';
import { UFC_CONVENTION } from './convention';
import { DEFAULT_KERNEL_OPTIONS } from './options';
import { runKernel } from './testing/runKernel';
import { expectClose } from './testing/tensors';

const CELL = [
  [0.9, 0.1],
  [0.3, 1.2],
  [-0.2, -0.1],
];
const SOURCE = `V = VectorElement("P", triangle, 2)
v, u, b = TestFunction(V), TrialFunction(V), Coefficient(V)
a = (inner(sym(grad(u)), grad(v)) + dot(grad(u)*b, v))*dx`;

const kernelOf = (source, options, convention) =>
  compileForm(
    lowerSource(source, 'ufl').forms[0],
    { ...DEFAULT_KERNEL_OPTIONS, ...options },
    'native',
    convention,
  ).integrals[0].kernel;

test.each(['tensor', 'quadrature'])(
  'a target can have components interleaved and the tensor added to, by %s',
  (representation) => {
    const interleaved = {
      ...UFC_CONVENTION,
      leavesOf: (element) => leavesOf(element).map((leaf, k) => ({ ...leaf, dofOffset: k, dofStride: 2 })),
      transformsDofs: false,
      operator: '+=',
    };
    const b = Array.from({ length: 12 }, (_, k) => Math.sin(k));
    const blocked = (dof) => 6 * (dof % 2) + (dof >> 1);
    const plain = runKernel(kernelOf(SOURCE, { representation }, UFC_CONVENTION), { cells: [CELL], w: [b] });
    const actual = runKernel(kernelOf(SOURCE, { representation }, interleaved), {
      cells: [CELL],
      w: [b.map((_, k) => b[blocked(k)])],
      start: 1,
    });
    expectClose(
      actual,
      plain.map((_, e) => 1 + plain[12 * blocked(Math.floor(e / 12)) + blocked(e % 12)]),
    );
  },
);

test('a target chooses the numbering of the facets', () => {
  const source = 'M = dot(as_vector((1, 10)), FacetNormal(quadrilateral))*ds';
  const cells = [referenceCell('quadrilateral').vertices];
  const fluxes = (numbering) =>
    [0, 1, 2, 3].flatMap((facet) =>
      runKernel(kernelOf(source, {}, { ...UFC_CONVENTION, numbering }), { cells, facets: [facet] }),
    );
  expect(fluxes('ufc')).toEqual([10, 1, -1, -10].map((flux) => expect.closeTo(flux, 13)));
  expect(fluxes('basix')).toEqual([-10, -1, 1, 10].map((flux) => expect.closeTo(flux, 13)));
});

test('a target can keep the terms that count everywhere out of the numbered kernels', () => {
  const [form] = lowerSource('c = Constant(triangle)\nM = c*dx + 10*c*dx(1)', 'ufl').forms;
  const inputs = { cells: [referenceCell('triangle').vertices], w: [[2]] };
  const values = (repeatsUnnumberedTerms) =>
    compileForm(form, DEFAULT_KERNEL_OPTIONS, 'native', {
      ...UFC_CONVENTION,
      repeatsUnnumberedTerms,
    }).integrals.flatMap(({ kernel }) => runKernel(kernel, inputs));
  expectClose(values(true), [1, 11]);
  expectClose(values(false), [1, 10]);
});
