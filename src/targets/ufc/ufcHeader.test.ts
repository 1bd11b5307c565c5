import { expect, test } from 'vitest';
import { gxx, runAmong } from '../testing/toolchain';

/** Implements only what UFC 1.0 had, and includes nothing else that declares `std::runtime_error`. */
const PROGRAM = `
#include <stdio.h>
#include <ufc.h>
typedef unsigned int uint;
struct element : ufc::finite_element {
  const char* signature() const { return ""; }
  ufc::shape cell_shape() const { return ufc::interval; }
  uint space_dimension() const { return 0; }
  uint value_rank() const { return 0; }
  uint value_dimension(uint) const { return 0; }
  void evaluate_basis(uint, double*, const double*, const ufc::cell&) const {}
  void evaluate_basis_derivatives(uint, uint, double*, const double*, const ufc::cell&) const {}
  double evaluate_dof(uint, const ufc::function&, const ufc::cell&) const { return 0; }
  void interpolate_vertex_values(double*, const double*, const ufc::cell&) const {}
  uint num_sub_elements() const { return 1; }
  ufc::finite_element* create_sub_element(uint) const { return 0; }
};
struct numbering : ufc::dof_map {
  const char* signature() const { return ""; }
  bool needs_mesh_entities(uint) const { return false; }
  bool init_mesh(const ufc::mesh&) { return false; }
  void init_cell(const ufc::mesh&, const ufc::cell&) {}
  void init_cell_finalize() {}
  uint global_dimension() const { return 0; }
  uint local_dimension() const { return 0; }
  uint num_facet_dofs() const { return 0; }
  void tabulate_dofs(uint*, const ufc::mesh&, const ufc::cell&) const {}
  void tabulate_facet_dofs(uint*, uint) const {}
  void tabulate_coordinates(double**, const ufc::cell&) const {}
  uint num_sub_dof_maps() const { return 1; }
  ufc::dof_map* create_sub_dof_map(uint) const { return 0; }
};
struct zero : ufc::function {
  void evaluate(double*, const double*, const ufc::cell&) const {}
};
#define THROWS(call) try { call; } catch (const std::runtime_error&) { thrown++; }
int main() {
  const ufc::cell c;
  int thrown = 0;
  THROWS(element().evaluate_basis_all(0, 0, c))
  THROWS(element().evaluate_basis_derivatives_all(1, 0, 0, c))
  THROWS(element().evaluate_dofs(0, zero(), c))
  THROWS(numbering().geometric_dimension())
  THROWS(numbering().num_entity_dofs(0))
  THROWS(numbering().tabulate_entity_dofs(0, 0, 0))
  printf("%s %d %d %d", UFC_VERSION, UFC_VERSION_MAJOR, UFC_VERSION_MINOR, thrown);
}
`;

test.each(['c++98', 'c++20'])(
  'code written for the original ufc.h compiles against ours, as %s',
  (standard) => {
    const printed = runAmong(
      [{ name: 'old.cpp', text: PROGRAM }],
      `${gxx(standard)} old.cpp -o old && ./old`,
    );
    expect(printed).toBe('1.1 1 1 6');
  },
);
