import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate, P1, POISSON, STIFFNESS } from '../testing/generate';
import { near, REFERENCE_TRIANGLE, runCpp } from '../testing/toolchain';

const STAND_INS = [
  {
    name: 'dolfin/all.h',
    text: readFileSync(new URL('../testing/dolfinStandIn.h', import.meta.url), 'utf8'),
  },
  ...[
    'fem/Form',
    'fem/FiniteElement',
    'fem/DofMap',
    'function/Coefficient',
    'function/Function',
    'function/FunctionSpace',
  ].map((name) => ({
    name: `dolfin/${name}.h`,
    text: `// ${name}\n#include <dolfin/all.h>\n`,
  })),
];

const NAMES = [
  'new',
  'new_',
  'NULL',
  'M_PI',
  'V0',
  'w1',
  'λ',
  'mesh',
  'dolfin',
  '_coefficients',
  'NamesLinearForm',
  '温度',
];
const CLASHING = `${P1}${NAMES.map((name) => `${name} = Constant("triangle")\n`).join('')}L = ${NAMES.join('*')}*v*dx\nM = new*dx`;

test('the wrappers work with DOLFIN, whatever the coefficients are called', () => {
  const files = [
    ...generate('Heat.form', POISSON, { language: 'dolfin' }),
    ...generate('Names.form', CLASHING, { language: 'dolfin', splitImplementation: true }),
    ...generate('Lone.form', 'element = FiniteElement("CG", "triangle", 2)', { language: 'dolfin' }),
  ];
  const rows = runCpp(
    [...files, ...STAND_INS],
    `dolfin::Mesh mesh;
    dolfin::Function f, g;
    HeatFunctionSpace V(mesh);
    const HeatBilinearForm a(V, HeatTrialSpace(V));
    show("stiffness", tensor(a.ufc_form(), 9, ${REFERENCE_TRIANGLE}));

    HeatLinearForm L(V), attached(boost::shared_ptr<const dolfin::FunctionSpace>(new HeatTestSpace(mesh)), g);
    const bool starts_empty = !L.coefficient(0);
    L.f = f;
    const std::unique_ptr<const dolfin::FunctionSpace> space(attached.f.create_function_space());
    show("heat", std::vector<bool>{starts_empty, L.coefficient(0) == &f, attached.coefficient(0) == &g, L.f.name() == "f", space->mesh.get() == &mesh});
    show("lone", {1.0*LoneFunctionSpace(mesh).dof_map->ufc_dof_map->local_dimension()});

    NamesLinearForm names(V);
    NamesFunctional functional(g);
    show("numbers", std::vector<unsigned>{names.new__.number(), names.new_.number(), names.V0.number(), names.w1.number(), names.λ.number()});
    show("names", std::vector<bool>{names.new__.name() == "new", names.λ.name() == "λ", functional.coefficient(0) == &g});`,
  );
  expect(rows).toEqual({
    stiffness: near(STIFFNESS),
    heat: [1, 1, 1, 1, 1],
    lone: [6],
    numbers: [0, 1, 4, 5, 6],
    names: [1, 1, 1],
  });
});

test.each([
  ['quadrilateral', 1, 2, 'quadrilateral'],
  ['triangle', 2, 2, 'triangle of degree 2'],
  ['triangle', 1, 3, 'triangle in 3D'],
])('a mesh that DOLFIN cannot hold is refused: %s %d %d', (cell, degree, dimension, name) => {
  const source = `M = 1*dx(Mesh(VectorElement("P", ${cell}, ${degree}, dim=${dimension})))`;
  expect(() => generate('M.ufl', source, { language: 'dolfin' })).toThrow(`cannot assemble on a ${name}:`);
});

test('a space gets a short name only if all forms agree on it', () => {
  const source = `${P1}a = v*TrialFunction(FiniteElement("DG", "triangle", 0))*dx\nL = v*dx`;
  const [{ text }] = generate('Two.form', source, { language: 'dolfin' });
  expect(text.match(/\bTwo(Test|Trial|Coefficient|Function)Space\b/g)).toEqual([
    'TwoTestSpace',
    'TwoTrialSpace',
  ]);
});
