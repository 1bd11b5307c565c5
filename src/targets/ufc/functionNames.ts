/** The functions of UFC 1.1 that generated code defines. `-f no-foo` can switch off any of them. */
export const UFC_FUNCTIONS: readonly string[] = `
  evaluate_basis evaluate_basis_all evaluate_basis_derivatives evaluate_basis_derivatives_all
  evaluate_dof evaluate_dofs interpolate_vertex_values
  signature cell_shape space_dimension value_rank value_dimension num_sub_elements create_sub_element

  needs_mesh_entities init_mesh init_cell init_cell_finalize global_dimension local_dimension geometric_dimension
  num_facet_dofs num_entity_dofs tabulate_dofs tabulate_facet_dofs tabulate_entity_dofs tabulate_coordinates
  num_sub_dof_maps create_sub_dof_map

  tabulate_tensor

  rank num_coefficients num_cell_integrals num_exterior_facet_integrals num_interior_facet_integrals
  create_finite_element create_dof_map create_cell_integral create_exterior_facet_integral create_interior_facet_integral`
  .trim()
  .split(/\s+/);
