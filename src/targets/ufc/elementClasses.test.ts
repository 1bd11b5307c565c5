/** The classical families on straight simplices, against the chain rule written out. domains.test.ts has the rest. */
import { beforeAll, describe, expect, test } from 'vitest';
import { isSimplex } from '../../cells/polytope';
import { cellDimension, referenceCell } from '../../cells/referenceCell';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { createElement } from '../../elements/createElement';
import { cellDofs, entityDofs, facetDofs, globalNumbering } from '../../elements/dofMap';
import { leavesOf } from '../../elements/element';
import { enriched, family, familySpecs, mixed } from '../../elements/testing/specs';
import { targetOf } from '../languages';
import { printFor } from '../useTarget';
import { braced, runCpp } from '../testing/toolchain';

const P = (k) => family('Lagrange', 'triangle', k);
const ELEMENTS = [
  ...familySpecs(2)
    .filter((spec) => isSimplex(spec.cell) && /Lagrange|Bubble|Raviart|Brezzi|Nedelec/.test(spec.family))
    .filter((spec, i, all) => all[i + 1]?.cell !== spec.cell || all[i + 1].family !== spec.family),
  P(12),
  family('Lagrange', 'tetrahedron', 8),
  family('Discontinuous Lagrange', 'triangle', 0),
  enriched(P(1), family('Bubble', 'triangle', 3)),
  mixed(mixed(P(2), family('Nedelec', 'triangle', 1)), family('Brezzi-Douglas-Marini', 'triangle', 2)),
  { ...mixed(P(1), P(1), P(1), P(1)), shape: [2, 2] },
].map((spec) => createElement(spec));

/** The cell is x = origin + J X. J is a multiple of a reflection, so J⁻¹ = J/scale² and det J = −scaleᵈ. */
const SCALE = 0.5;
const ORIGIN = [0.3, -0.2, 1.1];
const JACOBIANS = [
  [[-1]],
  [
    [0.6, 0.8],
    [0.8, -0.6],
  ],
  [
    [1 / 3, -2 / 3, -2 / 3],
    [-2 / 3, 1 / 3, -2 / 3],
    [-2 / 3, -2 / 3, 1 / 3],
  ],
];
const X = [0.15, 0.2, 0.35];
const COUNTS = [11, 23, 31, 7];
const INDICES = [[1, 4, 6, 9], [20, 3, 8, 5, 0, 13], [2, 17, 30, 11], [5]];

const times = (matrix, vector) =>
  matrix.map((row) => row.reduce((sum, entry, k) => sum + entry * vector[k], 0));
const physical = (point) => times(JACOBIANS[point.length - 1], point).map((x, k) => ORIGIN[k] + SCALE * x);

/** By dof, then component, then direction: the chain rule and the Piola maps, applied to the reference basis. */
function expectedDerivatives(element, order, point) {
  const d = point.length;
  const R = JACOBIANS[d - 1];
  const directions = Array.from({ length: d ** order }, (_, n) =>
    Array.from({ length: order }, (_, k) => Math.floor(n / d ** k) % d),
  );
  const values = Array(element.dimension * element.valueSize * directions.length).fill(0);
  for (const { element: leaf, dofOffset, valueOffset } of leavesOf(element))
    for (const from of directions) {
      const table = leaf.tabulate(
        point.map((_, axis) => from.filter((k) => k === axis).length),
        [point],
      );
      const piola = leaf.mapping === 'covariant Piola' ? 1 / SCALE : -(SCALE ** (1 - d));
      for (let i = 0; i < leaf.dimension; i++) {
        const reference = [...table.subarray(i * leaf.valueSize, (i + 1) * leaf.valueSize)];
        const mapped = leaf.mapping === 'identity' ? reference : times(R, reference).map((v) => piola * v);
        directions.forEach((to, n) => {
          const chain = to.reduce((product, axis, k) => (product * R[from[k]][axis]) / SCALE, 1);
          mapped.forEach(
            (v, c) =>
              (values[((dofOffset + i) * element.valueSize + valueOffset + c) * directions.length + n] +=
                chain * v),
          );
        });
      }
    }
  return values;
}

const EXAMINE = `
struct expansion : ufc::function {
  const ufc::finite_element& e; numbers dofs; unsigned size;
  expansion(const ufc::finite_element& e, numbers dofs, unsigned size) : e(e), dofs(dofs), size(size) {}
  void evaluate(double* values, const double* x, const ufc::cell& c) const override {
    numbers all(dofs.size()*size);
    e.evaluate_basis_all(all.data(), x, c);
    for (unsigned k = 0; k < size; k++) values[k] = 0;
    for (unsigned k = 0; k < all.size(); k++) values[k % size] += dofs[k/size]*all[k];
  }
};
void examine(int id, const ufc::finite_element& e, ufc::dof_map&& map, simplex&& cell, numbers x) {
  const auto put = [&](const char* key, const numbers& values) { std::printf("%d ", id); show(key, values); };
  const unsigned n = e.space_dimension(), d = map.geometric_dimension(), size = e.value_dimension(0)*e.value_dimension(1);
  numbers all(n*size, NAN), each(n*size, NAN), dofs(n), dual(n), vertices((d + 1)*size, NAN);
  for (unsigned i = 0; i < n; i++) e.evaluate_basis(i, &each[i*size], x.data(), cell);
  put("values", each);
  for (unsigned order = 0; order < 4; order++, all.assign(all.size()*d, NAN)) {
    e.evaluate_basis_derivatives_all(order, all.data(), x.data(), cell);
    std::printf("%d %u", id, order); show("", all);
  }
  each.assign(size*d*d, NAN);
  e.evaluate_basis_derivatives(n - 1, 2, each.data(), x.data(), cell);
  put("last", each);
  for (unsigned i = 0; i < n; i++) dofs[i] = std::sin(i + 1.0);
  e.evaluate_dofs(dual.data(), expansion(e, dofs, size), cell);
  dual.push_back(e.evaluate_dof(0, expansion(e, dofs, size), cell));
  put("dual", dual);
  e.interpolate_vertex_values(vertices.data(), dofs.data(), cell);
  put("vertices", vertices);

  unsigned counts[] = ${braced(COUNTS)}, indices[4][6] = ${braced(INDICES)}, *rows[] = {indices[0], indices[1], indices[2], indices[3]};
  ufc::mesh mesh;
  mesh.num_entities = counts;
  cell.entity_indices = rows;
  std::vector<unsigned> found(n);
  put("mesh", {1.0*map.init_mesh(mesh), 1.0*map.global_dimension(), 1.0*map.needs_mesh_entities(1)});
  map.tabulate_dofs(found.data(), mesh, cell);
  put("global", numbers(found.begin(), found.end()));
  map.tabulate_facet_dofs(found.data(), 1);
  put("facet", numbers(found.begin(), found.begin() + map.num_facet_dofs()));
  map.tabulate_entity_dofs(found.data(), d - 1, 1);
  put("entity", numbers(found.begin(), found.begin() + map.num_entity_dofs(d - 1)));
  numbers points(n*d);
  std::vector<double*> point_rows;
  for (unsigned i = 0; i < n; i++) point_rows.push_back(&points[i*d]);
  map.tabulate_coordinates(point_rows.data(), cell);
  put("points", points);
}`;

function expectNear(given, expected) {
  const scale = expected.reduce((largest, x) => Math.max(largest, Math.abs(x)), 1);
  expect(given).toHaveLength(expected.length);
  expect(given.reduce((worst, x, k) => Math.max(worst, Math.abs(x - expected[k])), 0)).toBeLessThan(
    1e-11 * scale,
  );
}

describe('generated elements', () => {
  let rows;
  beforeAll(() => {
    const calls = ELEMENTS.map(({ cell }, i) => {
      const [vertices, x] = [
        referenceCell(cell).vertices.map(physical),
        physical(X.slice(0, cellDimension(cell))),
      ];
      return `examine(${i}, E_finite_element_${i}(), E_dof_map_${i}(), simplex(std::vector<numbers>${braced(vertices)}), ${braced(x)});`;
    });
    rows = runCpp(
      printFor(targetOf('ufc'), { prefix: 'E', source: '', forms: [], elements: ELEMENTS }, DEFAULT_OPTIONS),
      calls.join('\n'),
      EXAMINE,
    );
  });

  test.each(ELEMENTS.map((element, i) => [element.signature, i]))('%s', (_, i) => {
    const element = ELEMENTS[i];
    const { vertices, dimension: d } = referenceCell(element.cell);
    const row = (key) => rows[`${i} ${key}`];
    const derivatives = [0, 1, 2, 3].map((order) => expectedDerivatives(element, order, X.slice(0, d)));
    derivatives.forEach((expected, order) => expectNear(row(order), expected));
    expectNear(row('values'), derivatives[0]);
    expectNear(row('last'), derivatives[2].slice(-element.valueSize * d * d));

    const dofs = Array.from({ length: element.dimension }, (_, k) => Math.sin(k + 1));
    const valueAt = (point) => {
      const basis = expectedDerivatives(element, 0, point);
      return Array.from({ length: element.valueSize }, (_, c) =>
        dofs.reduce((sum, dof, k) => sum + dof * basis[k * element.valueSize + c], 0),
      );
    };
    expectNear(row('dual'), [...dofs, dofs[0]]);
    expectNear(row('vertices'), vertices.flatMap(valueAt));

    const numbering = globalNumbering(element, COUNTS);
    expect(row('mesh')).toEqual([0, numbering.globalDimension, Number(entityDofs(element, 1, 0).length > 0)]);
    expect(row('global')).toEqual(cellDofs(numbering, INDICES));
    expect(row('facet')).toEqual(facetDofs(element, 1));
    expect(row('entity')).toEqual(entityDofs(element, d - 1, 1));
    expectNear(
      row('points'),
      leavesOf(element).flatMap((leaf) =>
        leaf.element.functionals.flatMap(({ location }) => physical(location)),
      ),
    );
  });
});
