import type { HelperFunction } from '../cpp/declarations';
import { code } from '../text/lines';

/**
 * What the base classes compute with, each after those that it calls.
 * `jetSize` bounds Π (orderₖ + 1) over the derivatives that do not vanish.
 */
export function supportFunctions(jetSize: number): HelperFunction[] {
  return [
    CELL_MAP,
    TO_PHYSICAL,
    LOCATE,
    lagrangeDerivative(jetSize),
    SIMPLE_BASIS_DERIVATIVES,
    BASIS_DERIVATIVES,
    APPLY_DOF,
    NEAREST_DOF,
    ENTITY_COUNT,
  ].map((text) => ({
    kind: 'function',
    name: (/inline .*?(\w+)\(/.exec(text) as RegExpExecArray)[1],
    lines: code(text),
  }));
}

const CELL_MAP = `
  /// Below three dimensions J is padded with the identity, so that one formula inverts it.
  inline affine_map cell_map(unsigned int dimension, const ufc::cell& c)
  {
    affine_map map = {dimension, c.coordinates[0], {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {}, 0};
    for (unsigned int i = 0; i < dimension; ++i)
      for (unsigned int j = 0; j < dimension; ++j)
        map.J[i][j] = c.coordinates[j + 1][i] - map.origin[i];
    const auto cofactor = [&map](int i, int j) {
      return map.J[(i + 1) % 3][(j + 1) % 3]*map.J[(i + 2) % 3][(j + 2) % 3]
           - map.J[(i + 1) % 3][(j + 2) % 3]*map.J[(i + 2) % 3][(j + 1) % 3];
    };
    for (int j = 0; j < 3; ++j)
      map.det_J += map.J[0][j]*cofactor(0, j);
    for (int i = 0; i < 3; ++i)
      for (int j = 0; j < 3; ++j)
        map.K[j][i] = cofactor(i, j)/map.det_J;
    return map;
  }`;

const TO_PHYSICAL = `
  /// The image x of a point X of the reference cell.
  inline void to_physical(double* x, const double* X, const affine_map& map)
  {
    for (unsigned int i = 0; i < map.dimension; ++i)
    {
      x[i] = map.origin[i];
      for (unsigned int j = 0; j < map.dimension; ++j)
        x[i] += map.J[i][j]*X[j];
    }
  }`;

const LOCATE = `
  /// The physical point x, in barycentric coordinates.
  inline barycentric_point locate(const double* x, const affine_map& map)
  {
    barycentric_point point = {{1.0}, {}};
    for (unsigned int v = 1; v <= map.dimension; ++v)
    {
      for (unsigned int axis = 0; axis < map.dimension; ++axis)
      {
        point.lambda[v] += map.K[v - 1][axis]*(x[axis] - map.origin[axis]);
        point.gradient[v][axis] = map.K[v - 1][axis];
        point.gradient[0][axis] -= map.K[v - 1][axis];
      }
      point.lambda[0] -= point.lambda[v];
    }
    return point;
  }`;

const lagrangeDerivative = (jetSize: number): string => `
  /// A derivative, of the given order along each axis, of the Lagrange polynomial of a node. That is the
  /// product of (degree*lambda[v] - j)/(j + 1) over all vertices v and all j < node[v].
  inline double lagrange_derivative(const simple_element& element, unsigned int node,
                                    const unsigned int* orders, const barycentric_point& point)
  {
    // The jet holds every derivative up to the wanted one, of the product so far.
    const unsigned int strides[4] = {1, orders[0] + 1, (orders[0] + 1)*(orders[1] + 1),
                                     (orders[0] + 1)*(orders[1] + 1)*(orders[2] + 1)};
    double jet[${jetSize}] = {1.0};
    for (unsigned int v = 0; v <= element.cell_dimension; ++v)
      for (int j = 0; j < element.nodes[node*(element.cell_dimension + 1) + v]; ++j)
        for (unsigned int k = strides[3]; k-- > 0;)
        {
          // The product rule, for a factor that is affine
          double sum = (element.degree*point.lambda[v] - j)*jet[k];
          for (int axis = 0; axis < 3 && strides[axis] <= k; ++axis)
          {
            const unsigned int order = k/strides[axis] % (orders[axis] + 1);
            sum += order*element.degree*point.gradient[v][axis]*jet[k - strides[axis]];
          }
          jet[k] = sum/(j + 1);
        }
    return jet[strides[3] - 1];
  }`;

const SIMPLE_BASIS_DERIVATIVES = `
  /// The derivatives of basis function i, by component and then direction. The order is at most the degree.
  inline void simple_basis_derivatives(const simple_element& element, unsigned int i, unsigned int order,
                                       std::size_t num_directions, double* values,
                                       const barycentric_point& point, const affine_map& map)
  {
    for (std::size_t direction = 0; direction < num_directions; ++direction)
    {
      unsigned int orders[3] = {0, 0, 0};
      for (std::size_t n = 0, digits = direction; n < order; ++n, digits /= map.dimension)
        ++orders[digits % map.dimension];
      if (!element.node_values)
      {
        values[direction] = lagrange_derivative(element, i, orders, point);
        continue;
      }

      double reference[3] = {0.0, 0.0, 0.0};
      for (unsigned int node = 0; node < element.num_nodes; ++node)
      {
        const double lagrange = lagrange_derivative(element, node, orders, point);
        for (unsigned int k = 0; k < element.value_size; ++k)
          reference[k] += lagrange*element.node_values[(i*element.num_nodes + node)*element.value_size + k];
      }
      for (unsigned int j = 0; j < element.value_size; ++j)
      {
        double mapped = 0.0;
        for (unsigned int k = 0; k < element.value_size; ++k)
          mapped += reference[k]*(element.value_mapping == contravariant_piola ? map.J[j][k]/map.det_J
                                  : element.value_mapping == covariant_piola ? map.K[k][j] : 1.0);
        values[j*num_directions + direction] = mapped;
      }
    }
  }`;

const BASIS_DERIVATIVES = `
  /// The same for an element of several parts, and any order. Returns the end of what it wrote.
  inline double* basis_derivatives(const std::vector<simple_element>& parts, unsigned int i, unsigned int order,
                                   double* values, const barycentric_point& point, const affine_map& map)
  {
    std::size_t num_directions = 1;
    for (unsigned int n = 0; n < order; ++n)
      num_directions *= map.dimension;

    // Only the components of the part that owns the dof are not zero.
    double* end = values;
    for (const simple_element& part : parts)
      for (std::size_t k = 0; k < part.value_size*num_directions; ++k)
        *end++ = 0.0;
    std::size_t owner = 0;
    for (; i >= parts.at(owner).space_dimension; ++owner)
    {
      i -= parts[owner].space_dimension;
      values += parts[owner].value_size*num_directions;
    }
    if (parts[owner].num_nodes == 0)
      throw std::runtime_error("A quadrature element has values at its points only, and no basis to evaluate.");
    if (order <= parts[owner].degree)
      simple_basis_derivatives(parts[owner], i, order, num_directions, values, point, map);
    return end;
  }`;

const APPLY_DOF = `
  /// Degree of freedom i, applied to f.
  inline double apply_dof(const std::vector<simple_element>& parts, unsigned int i, const ufc::function& f,
                          const ufc::cell& c, const affine_map& map)
  {
    std::size_t value_size = 0, first_value = 0, owner = 0;
    for (const simple_element& part : parts)
      value_size += part.value_size;
    for (; i >= parts.at(owner).space_dimension; ++owner)
    {
      i -= parts[owner].space_dimension;
      first_value += parts[owner].value_size;
    }
    const simple_element& element = parts[owner];

    std::vector<double> values(value_size);
    double x[3] = {0.0, 0.0, 0.0};
    if (!element.moments)
    {
      to_physical(x, element.dof_points + i*map.dimension, map);
      f.evaluate(values.data(), x, c);
      return values[first_value];
    }

    // Pull f back to the reference cell, and integrate there.
    const int* moment = element.moments + 3*i;
    double sum = 0.0;
    for (int p = 0; p < moment[1]; ++p)
    {
      to_physical(x, element.points + (moment[0] + p)*map.dimension, map);
      f.evaluate(values.data(), x, c);
      for (unsigned int k = 0; k < element.value_size; ++k)
        for (unsigned int j = 0; j < element.value_size; ++j)
          sum += element.weights[(moment[2] + p)*element.value_size + k]*values[first_value + j]*(
              element.value_mapping == contravariant_piola ? map.det_J*map.K[k][j] : map.J[j][k]);
    }
    return sum;
  }`;

const NEAREST_DOF = `
  /// The dof whose point is nearest to a vertex, in barycentric coordinates.
  inline unsigned int nearest_dof(const simple_element& element, unsigned int vertex)
  {
    const auto nearness = [&](unsigned int dof) -> double {
      const double* X = element.dof_points + dof*element.cell_dimension;
      double first = 1.0;
      for (unsigned int axis = 0; axis < element.cell_dimension; ++axis)
        first -= X[axis];
      return vertex == 0 ? first : X[vertex - 1];
    };
    unsigned int nearest = 0;
    for (unsigned int dof = 1; dof < element.space_dimension; ++dof)
      if (nearness(dof) > nearness(nearest))
        nearest = dof;
    return nearest;
  }`;

const ENTITY_COUNT = `
  /// How many entities of dimension d a simplex has.
  inline unsigned int entity_count(unsigned int cell_dimension, unsigned int d)
  {
    static const unsigned int counts[3][4] = {{2, 1, 0, 0}, {3, 3, 1, 0}, {4, 6, 4, 1}};
    return counts[cell_dimension - 1][d];
  }`;
