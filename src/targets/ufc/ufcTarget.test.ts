import { describe, expect, test } from 'vitest';
import { expectClose } from '../../compiler/testing/tensors';
import { generate, MASS, P1, POISSON, STIFFNESS } from '../testing/generate';
import { braced, gxx, near, REFERENCE_TRIANGLE, runAmong, runCpp } from '../testing/toolchain';
import { UFC_FUNCTIONS } from './functionNames';

/** Every kind of element and integral, and subdomains with no term. */
const EVERYTHING = `
W = MixedElement([VectorElement("CG", "triangle", 2), FiniteElement("RT", "triangle", 0), FiniteElement("DG", "triangle", 0)])
(v, t, q), (u, s, p) = TestFunctions(W), TrialFunctions(W)
g = Function(QuadratureElement("triangle", 2))
a = g*dot(v, u)*dx + dot(t, s)*ds(2) + jump(q)*jump(p)*dS
M = g*dx
`;

/** All that a domain can add to that. */
const SURFACE = `
mesh = Mesh(VectorElement("P", triangle, 2, dim=3))
v, f = TestFunction(FunctionSpace(mesh, "RT", 2)), Coefficient(FunctionSpace(mesh, "P", 3))
L = avg(f)*jump(v)[0]*dS(degree=1)
M = Coefficient(FiniteElement("Quadrature", quadrilateral, 2, quad_scheme="default"))*dx(degree=2)
`;

const THROWS = `
template <class Call> double throws(Call call) {
  try { call(); } catch (const std::runtime_error& error) { return error.what()[0] != 0; }
  return 0;
}`;

test('several headers, whole and split, link from several translation units', () => {
  const files = [
    ...generate('Heat.form', POISSON),
    ...generate('2 wärme-x.form', `${P1}a = v*u*dx(2)`, { splitImplementation: true }),
    ...generate('class.form', `${P1}a = v*u*BasisFunction(V)*dx`),
    ...generate('Pair.ufl', `${P1}forms = [u*v*dx + u*v*dx(1), 3*u*v*dx + u*v*dx(0)]`),
    ...generate('Points.form', 'element = QuadratureElement("triangle", 2)'),
    {
      name: 'other.cpp',
      text: '#include "Heat.h"\n#include "2 wärme-x.h"\nufc::form* other() { return new HeatBilinearForm(); }\n',
    },
  ];
  const rows = runCpp(
    files,
    `const auto& cell = ${REFERENCE_TRIANGLE};
    show("stiffness", tensor(*std::unique_ptr<ufc::form>(other()), 9, cell));
    const Form2_warme_xBilinearForm split;
    for (unsigned i = 0; i < split.num_cell_integrals(); i++) std::printf("split %u", i), show("", tensor(split, 9, cell, nullptr, i));
    for (unsigned i = 0; i < 3; i++) std::printf("pair %u", i), show("", tensor(Pair_0(), 9, cell, nullptr, i));
    show("counts", {1.0*class_().rank(), 1.0*Pair_1().rank(), 1.0*Pair_0().num_cell_integrals(), 1.0*!split.create_cell_integral(3)});
    static_assert(std::is_same<HeatBilinearForm_finite_element_0, HeatLinearForm_finite_element_1>::value, "one class");
    numbers values(4), dofs = {1, 2, 3, 4};
    show("throws", {throws([&] { Points_finite_element_0().evaluate_basis(0, values.data(), dofs.data(), cell); })});
    Points_finite_element_0().interpolate_vertex_values(values.data(), dofs.data(), cell);
    show("nearest", values);`,
    `ufc::form* other();${THROWS}`,
  );
  const scaled = (factor) => near(MASS.map((entry) => factor * entry));
  expect(rows).toEqual({
    stiffness: near(STIFFNESS),
    'split 0': scaled(0),
    'split 1': scaled(0),
    'split 2': scaled(1),
    'pair 0': scaled(1),
    'pair 1': scaled(2),
    'pair 2': scaled(1),
    counts: [3, 2, 2, 1],
    throws: [1],
    nearest: [1, 3, expect.toBeOneOf([2, 4]), 0],
  });
});

test('derivative dofs are exact for polynomials of two degrees more, and Real needs no mesh', () => {
  const files = [
    ...generate('Morley.form', 'element = FiniteElement("Morley", "triangle", 2)', {
      splitImplementation: true,
    }),
    ...generate('Hermite.form', 'element = FiniteElement("Hermite", "triangle", 3)', {
      omit: UFC_FUNCTIONS.filter((name) => /basis|vertex/.test(name)),
    }),
    ...generate('Real.form', 'element = VectorElement("Real", "triangle", 0)'),
    ...generate('Trace.form', 'element = FiniteElement("HDiv Trace", "triangle", 0)'),
  ];
  const rows = runCpp(
    files,
    `const simplex cell({{1, 1}, {3, 1}, {1, 2}});
    numbers morley(6), hermite(10), values(3);
    Morley_finite_element_0().evaluate_dofs(morley.data(), power(3), cell);
    Hermite_finite_element_0().evaluate_dofs(hermite.data(), power(4), cell);
    show("morley", morley);
    show("hermite", hermite);
    Real_dof_map_0 real;
    unsigned dofs[2];
    real.init_mesh(ufc::mesh());
    real.tabulate_dofs(dofs, ufc::mesh(), cell);
    show("real", std::vector<unsigned>{real.needs_mesh_entities(2), real.global_dimension(), dofs[0], dofs[1]});
    show("trace", {throws([&] { Trace_finite_element_0().interpolate_vertex_values(values.data(), morley.data(), cell); })});`,
    `${THROWS}
    struct power : ufc::function {
      int n;
      power(int n) : n(n) {}
      void evaluate(double* f, const double* x, const ufc::cell&) const override { *f = std::pow(x[0], n)*x[1]; }
    };`,
  );
  // Of x³y, with each edge's tangent turned to the right as its normal, and of x⁴y.
  expectClose(rows.morley, [1, 27, 2, (18 + 2 * 8) / Math.sqrt(5), 4.5, -8]);
  expectClose(rows.hermite, [1, 4, 1, 81, 108, 81, 2, 8, 1, ((5 / 3) ** 4 * 4) / 3]);
  expect(rows).toMatchObject({ real: [0, 2, 0, 1], trace: [1] });
});

test('a point is found in a cell that bends much, and a cell without the numbers of its vertices is refused', () => {
  // Three quarters of a turn, as a cubic curve.
  const nodes = [0, 3, 1, 2].map((k) => [Math.cos((k * Math.PI) / 2), Math.sin((k * Math.PI) / 2)]);
  const source = `L = TestFunction(FunctionSpace(Mesh(VectorElement("P", interval, 3, dim=2)), "P", 1))*dx
M = Coefficient(FiniteElement("RTCF", quadrilateral, 1))[0]*dx`;
  const rows = runCpp(
    generate('Bent.ufl', source),
    `const any_cell curve(std::vector<numbers>${braced(nodes)}, {{0, 1}});
    numbers found, values(8), far = {-50, -50};
    for (const numbers& x : curve.nodes) {
      BentLinearForm_finite_element_0().evaluate_basis(1, values.data(), x.data(), curve);
      found.push_back(values[0]);
    }
    show("found", found);
    any_cell kite({{0, 0}, {1, 0}, {2, 2}, {0, 1}}, {{0, 1, 2, 3}});
    const auto at = [&](const numbers& x) { return throws([&] { BentFunctional_finite_element_0().evaluate_basis_all(values.data(), x.data(), kite); }); };
    const double inside = at({0.5, 0.5}), outside = at(far);
    kite.entity_indices = nullptr;
    show("throws", {inside, outside, at({0.5, 0.5})});`,
    THROWS,
  );
  expect(rows).toEqual({ found: near([0, 1, 1 / 3, 2 / 3]), throws: [0, 1, 1] });
});

test('no text of the source escapes its comment, and C++20 finds nothing to warn of', () => {
  const texts = [
    '\\',
    '\\ \t',
    '??/',
    '*/ #error /*',
    '\f#error\v',
    '\u2028#error',
    '\u202e',
    '\u0085#error',
    '\x1b\x7f',
    '\ud800',
  ];
  const source = `${texts.map((text) => `# ${text}\n`).join('')}x = 1 + \\\n 2\n${EVERYTHING}`;
  const files = [
    ...generate('Odd"??/\n.form', source),
    ...generate('None.form', EVERYTHING, { omit: UFC_FUNCTIONS, splitImplementation: true }),
    ...generate('Surface.ufl', SURFACE, { splitImplementation: true }),
    ...generate('Few.ufl', SURFACE, {
      omit: UFC_FUNCTIONS.filter((name) => name !== 'tabulate_coordinates'),
    }),
  ];
  const [{ name, text }] = files;
  expect(text).toContain('//   a = g*dot(v, u)*dx');
  expect(text.slice(0, text.indexOf('\n\n#ifndef'))).toMatch(/^(\/\/[ -~\t]*(\n|$))+$/);
  const main = {
    name: 'main.cpp',
    text: `#include "${name}"\n#include "None.cpp"\n#include "Surface.cpp"\n#include "Few.h"\n`,
  };
  expect(runAmong([...files, main], `${gxx('c++20')} -Wshadow -trigraphs -fsyntax-only main.cpp`)).toBe('');
});

describe('-f no-foo', () => {
  test('makes that function throw, and no other', () => {
    const rows = runCpp(
      generate('Heat.form', POISSON, { omit: ['evaluate_basis', 'evaluate_dofs', 'space_dimension'] }),
      `const auto& cell = ${REFERENCE_TRIANGLE};
      const HeatBilinearForm_finite_element_0 element;
      numbers values(3), x = {0.25, 0.5};
      show("throws", {throws([&] { element.evaluate_basis(0, values.data(), x.data(), cell); }), throws([&] { element.space_dimension(); })});
      element.evaluate_basis_all(values.data(), x.data(), cell);
      show("all", values);`,
      THROWS,
    );
    expect(rows).toEqual({ throws: [1, 1], all: near([0.25, 0.25, 0.5]) });
  });

  test('knows exactly the functions that a header overrides', () => {
    const [{ text }] = generate('All.form', EVERYTHING, { splitImplementation: true });
    const overridden = [...text.matchAll(/(\w+)\([^()]*\)( const)? override/g)].map(([, name]) => name);
    expect(new Set(overridden)).toEqual(new Set(UFC_FUNCTIONS));
  });

  test('leaves out the tables that nothing reads', () => {
    const source = 'element = FiniteElement("Nedelec", "tetrahedron", 2)';
    const omit = UFC_FUNCTIONS.filter((name) => /^(evaluate|interpolate)/.test(name));
    expect(generate('N.form', source, { omit })[0].text.length).toBeLessThan(
      generate('N.form', source)[0].text.length / 4,
    );
  });

  test('refuses a name that UFC lacks', () => {
    expect(() => generate('Heat.form', POISSON, { omit: ['evaluate_bassis'] })).toThrow(
      /Did you mean `evaluate_basis`/,
    );
  });
});

test('a precision below the default bounds the digits of every number', () => {
  const digits = (precision) =>
    Math.max(
      ...generate('All.form', EVERYTHING, { precision })[0]
        .text.match(/\d+\.\d+/g)
        .map((it) => it.replace(/^[0.]+|\./g, '').length),
    );
  expect([digits(5), digits(14)]).toEqual([5, 14]);
});

test('the same input gives the same bytes, whatever was compiled before', () => {
  const first = generate('All.form', EVERYTHING);
  generate('Heat.form', POISSON, { precision: 3 });
  expect(generate('All.form', EVERYTHING)).toEqual(first);
});

test.each([{}, { splitImplementation: true }, { language: 'c' }])(
  'the outline and the links point at the kernels, with %o',
  (options) => {
    const { text, outline, links } = generate('Heat.form', POISSON, options).at(-1);
    const kernels = outline.flatMap((entry) => [entry, ...entry.children]).filter((entry) => entry.kernel);
    expect(kernels.map(({ kernel }) => kernel)).toMatchObject(
      ['a', 'L'].map((form) => ({ form, kind: 'cell', subdomain: 0 })),
    );
    const [{ lines }] = kernels;
    const kernel = text
      .split('\n')
      .slice(lines.first - 1, lines.last)
      .join('\n');
    expect(kernel).toMatch(
      /^ *\/\/+ Computes the element tensor A of a: 3 x 3.*Representation: \w+\. Cost: \d+ operations, \d+ bytes of tables.*\}$/s,
    );

    const link = links.find(({ span }) => POISSON.slice(span.start, span.end).includes('grad'));
    expect(link.lines[0].first).toBeGreaterThanOrEqual(kernels[0].kernel.firstStep);
    expect(link.lines.at(-1).last).toBeLessThan(lines.last);
  },
);
