/** Runs the generated classes of many elements, on many cells, in one C++ program. */
import { DEFAULT_OPTIONS } from '../../driver/request';
import { targetOf } from '../languages';
import { printFor } from '../useTarget';
import { runCpp } from './toolchain';

/** How many entities of each dimension the mesh has. */
export const ENTITY_COUNT = 40;

/** The dofs of the function that is evaluated, by their global number. */
export const globalValue = (dof) => Math.sin(1 + dof);

/** The function that is interpolated. */
export const wave = (size) => (x) =>
  Array.from({ length: size }, (_, k) => Math.sin(k + x.reduce((sum, each, i) => sum + (i + 1) * each, 0)));

/** The step of the central differences. */
const STEP = 1e-5;

/** The cases come as data, because g++ is slow to compile long lists. */
const PROBE = `
#include <fstream>
#include <string>
std::ifstream input("cases.txt");
template <class T> std::vector<T> list() {
  std::size_t n = 0; input >> n;
  std::vector<T> values(n);
  for (T& value : values) input >> value;
  return values;
}
template <class T> std::vector<std::vector<T>> lists() {
  std::size_t n = 0; input >> n;
  std::vector<std::vector<T>> rows(n);
  for (auto& row : rows) row = list<T>();
  return rows;
}
struct wave : ufc::function {
  unsigned size, g;
  wave(unsigned size, unsigned g) : size(size), g(g) {}
  void evaluate(double* values, const double* x, const ufc::cell&) const override {
    double phase = 0;
    for (unsigned i = 0; i < g; i++) phase += (i + 1)*x[i];
    for (unsigned k = 0; k < size; k++) values[k] = std::sin(k + phase);
  }
};
struct expansion : wave {
  const ufc::finite_element& e; numbers dofs;
  mutable std::map<numbers, numbers> known;
  expansion(const ufc::finite_element& e, unsigned g) : wave(e.value_dimension(0)*e.value_dimension(1), g), e(e) {}
  numbers at(unsigned order, const double* x, const ufc::cell& c) const {
    numbers sum(size*std::lround(std::pow(g, order))), all(dofs.size()*sum.size(), NAN);
    e.evaluate_basis_derivatives_all(order, all.data(), x, c);
    for (unsigned k = 0; k < all.size(); k++) sum[k % sum.size()] += dofs[k/sum.size()]*all[k];
    return sum;
  }
  void evaluate(double* values, const double* x, const ufc::cell& c) const override {
    numbers& value = known[numbers(x, x + g)];
    if (value.empty()) value = at(0, x, c);
    std::copy(value.begin(), value.end(), values);
  }
};
void probe(int id, const ufc::finite_element& e, ufc::dof_map&& map) {
  const unsigned n = e.space_dimension(), g = map.geometric_dimension();
  unsigned counts[] = {${Array(4).fill(ENTITY_COUNT)}};
  ufc::mesh mesh;
  mesh.num_entities = counts;
  map.init_mesh(mesh);
  for (unsigned k = 0, cases = list<unsigned>()[0]; k < cases; k++) {
    const auto put = [&](const std::string& key, const numbers& values) { std::printf("%d %u ", id, k); show(key.c_str(), values); };
    const auto nodes = lists<double>();
    const any_cell c(nodes, lists<unsigned>());
    const numbers x = list<double>();
    const unsigned highest = list<unsigned>()[0];
    std::vector<unsigned> global(n);
    map.tabulate_dofs(global.data(), mesh, c);
    put("global", numbers(global.begin(), global.end()));
    expansion u(e, g);
    for (unsigned dof : global) u.dofs.push_back(std::sin(1.0 + dof));
    numbers dofs(n, NAN), points(n*g, NAN), vertices(c.indices[0].size()*u.size, NAN);
    e.evaluate_dofs(dofs.data(), wave(u.size, g), c);
    put("wave", dofs);
    try {
      for (unsigned order = 0; order <= highest; order++) put("order " + std::to_string(order), u.at(order, x.data(), c));
      if (highest == 0) continue;
      put("size", {1.0*map.global_dimension()});
      std::vector<double*> rows;
      for (unsigned i = 0; i < n; i++) rows.push_back(&points[i*g]);
      map.tabulate_coordinates(rows.data(), c);
      put("points", points);
      e.evaluate_dofs(dofs.data(), u, c);
      put("dual", dofs);
      e.interpolate_vertex_values(vertices.data(), u.dofs.data(), c);
      put("vertices", vertices);
      // The derivative of the highest order, as central differences of that below it.
      numbers differences(u.size*std::lround(std::pow(g, highest)));
      for (unsigned i = 0; i < g; i++)
        for (double step : {-${STEP}, ${STEP}}) {
          numbers y = x;
          y[i] += step;
          const numbers lower = u.at(highest - 1, y.data(), c);
          for (unsigned m = 0; m < lower.size(); m++) differences[m*g + i] += lower[m]/(2*step);
        }
      put("differences", differences);
    } catch (const std::runtime_error& error) {
      const std::string message = error.what();
      put("error", numbers(message.begin(), message.end()));
    }
  }
}`;

const list = (values) => [values.length, ...values];
const lists = (rows) => [rows.length, ...rows.flatMap(list)];

/**
 * Each subject is an element and its cases: the `nodes` and the entity `indices` of a cell, a point `x`, and the
 * highest `order` of derivative, which is 0 for a brief look. It gives a function of the subject, the case and a key.
 */
export function probeElements(subjects, options = {}) {
  const elements = subjects.map(({ element }) => element);
  const files = printFor(
    targetOf('ufc'),
    { prefix: 'E', source: '', forms: [], elements },
    { ...DEFAULT_OPTIONS, ...options },
  );
  const data = subjects.flatMap(({ cases }) => [
    ...list([cases.length]),
    ...cases.flatMap(({ nodes, indices, x, order }) => [
      ...lists(nodes),
      ...lists(indices),
      ...list(x),
      ...list([order]),
    ]),
  ]);
  const rows = runCpp(
    [...files, { name: 'cases.txt', text: data.join(' ') }],
    elements.map((_, i) => `probe(${i}, E_finite_element_${i}(), E_dof_map_${i}());`).join('\n'),
    `#include <map>${PROBE}`,
  );
  return (subject, k, key) => rows[`${subject} ${k} ${key}`];
}
