import fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { MESH_SHAPES, problemDataSchema } from '../problemData';
import { lagrange, onElement, poisson, solveSource, stokes } from '../testing/solveSource';
import { exportFile } from './exportFile';

const SOURCES = [
  poisson(lagrange(1)),
  stokes(2),
  `${onElement(lagrange(2))}w, f = Function(V), Function(V)\na = (1 + w*w)*dot(grad(v), grad(u))*dx + v*u*ds(1)\nL = v*(f - w)*dx(1)\nM = w*dx`,
  `${onElement('FiniteElement("RT", "triangle", 0)')}f = Function(V)\na = (div(v)*div(u) + dot(v, u))*dx\nL = dot(v, f)*dx`,
];

const text = fc.constantFrom(
  '0',
  '1',
  'x*y',
  'x*y',
  '(y, x)',
  'u',
  'grad_u',
  'u**9',
  't/dt',
  '1/x',
  '1e308',
  '-1e200*x',
  '1e-320',
  '',
  '(',
);
const name = fc.constantFrom('', 'f', 'w', '__proto__');
const side = fc.constantFrom('*', '*', 'left', 'top', 'interface', 'left half', 'constructor');
const few = (item) => fc.array(item, { maxLength: 2 });
const size = fc.constantFrom(1e-300, 1e-8, 0.1, 1e300);

const DATA = fc.record({
  mesh: fc.record({
    shape: fc.constantFrom(...MESH_SHAPES.filter((shape) => !['interval', 'cube'].includes(shape))),
    resolution: fc.constantFrom(1, 2),
  }),
  subdomains: few(fc.record({ name: side, number: fc.nat(2) })),
  regions: fc.oneof(fc.constant([]), few(fc.record({ where: text, number: fc.nat(2) }))),
  coefficients: few(fc.record({ name, value: text })),
  dirichlet: fc.option(few(fc.record({ sides: few(side), part: few(fc.nat(1)), value: text }))),
  pinned: few(fc.nat(2)),
  iteration: fc.option(
    fc.record({
      method: fc.constantFrom('linear', 'newton', 'fixed-point'),
      coefficient: name,
      tolerance: size,
      maxIterations: fc.constantFrom(1, 6),
    }),
  ),
  time: fc.option(fc.record({ coefficient: name, step: size, steps: fc.constantFrom(1, 2) }), { freq: 2 }),
  exact: fc.constant(''),
  device: fc.constant('cpu'),
  view: fc.record({
    tab: fc.constant('solution'),
    field: fc.nat(3),
    component: fc.constant(null),
    vectors: fc.constantFrom('arrows', 'deformed'),
    raised: fc.boolean(),
    edges: fc.boolean(),
    slice: fc.constant({ axis: 0, position: 0 }),
  }),
});

it('any data that a link may hold give finite results, or a message', async () => {
  const outcomes = new Set();
  const check = async (source, data) => {
    const { failure, notes, picture, functionals, exports, session } = await solveSource(
      source,
      v.parse(problemDataSchema, data),
    );
    outcomes.add(failure?.code ?? 'solved');
    const files = exports
      .filter((kind) => !failure || kind === 'matrix')
      .flatMap((kind) => exportFile(session, kind));
    const shown = [
      failure?.message,
      notes.map(({ message }) => message),
      picture?.sampled.values,
      functionals.map(({ value }) => value),
      files,
    ];
    expect(shown.join()).not.toMatch(/NaN|Infinity/);
    expect(picture?.of === 'solution').toBe(
      !failure && !notes.some(({ code }) => code === 'too-large-to-draw'),
    );
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...SOURCES), DATA, check), {
    seed: 7,
    numRuns: Number(process.env.FUZZ_RUNS ?? 100),
  });
  expect(outcomes).toContain('solved');
  expect(outcomes.size).toBeGreaterThan(5);
});
