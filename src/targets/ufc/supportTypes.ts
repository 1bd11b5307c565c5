import type { Declaration } from '../cpp/declarations';
import { code } from '../text/lines';

export const SUPPORT_TYPES: Declaration = {
  kind: 'types',
  lines: code(`
    /// How values move from the reference cell: unchanged, by J/det J, or by the transpose of K.
    enum mapping { identity, contravariant_piola, covariant_piola };

    /// An element that is not mixed, as tables on the reference cell.
    struct simple_element
    {
      unsigned int cell_dimension, degree, space_dimension, value_size;
      mapping value_mapping;
      unsigned int dofs_per_entity[4];
      unsigned int num_facet_dofs;
      const int* facet_dofs;     // [facet][position]
      const double* dof_points;  // [dof][axis]

      // A basis function is a combination of the Lagrange polynomials of equispaced nodes.
      unsigned int num_nodes;    // 0 for a quadrature element, which has no basis
      const int* nodes;          // [node][vertex]: barycentric coordinates, times the degree
      const double* node_values; // [dof][node][component]; null if function i is that of node i

      // A dof is a weighted sum of values, or the value at its point if these are null.
      const int* moments;        // [dof]: its first point, its number of points, its first weight
      const double* points;      // [point][axis]
      const double* weights;     // [weight][component]
    };

    /// The affine map x = origin + J X from the reference cell, and K, the inverse of J.
    struct affine_map
    {
      unsigned int dimension;
      const double* origin;
      double J[3][3], K[3][3], det_J;
    };

    /// A point of a cell: its barycentric coordinates, and their gradients.
    struct barycentric_point
    {
      double lambda[4], gradient[4][3];
    };`),
};
