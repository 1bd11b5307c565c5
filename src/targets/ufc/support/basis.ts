/**
 * The C++ that evaluates basis functions. Where no derivative of J counts, as on any affine cell, a physical
 * derivative follows from the product rule alone. Otherwise the same formulas are evaluated on Taylor series.
 */
import { isAffine } from '../../../cells/domain';
import { outwardNormal, referenceCell } from '../../../cells/referenceCell';
import { block } from '../../text/lines';
import { hasGrid } from './lagrangeNodes';
import type { Needs } from './needs';

/** The loops over the affine factors of a Lagrange polynomial, each of which is (slope·lambda[v] − root)/divisor. */
function factorLoops(
  { domain }: Needs,
  body: (slope: string, root: string, divisor: string) => string,
): string {
  if (!hasGrid(domain.cell))
    return block`
      for (unsigned int v = 0; v <= tdim; ++v)
        for (int j = 0; j < element.nodes[node*(tdim + 1) + v]; ++j)
          ${body('element.degree*', 'j', '(j + 1)')}`;
  return block`
    for (unsigned int v = 0; v < tdim; ++v)
      for (unsigned int j = 0, own = element.nodes[node*tdim + v]; j <= element.degree; ++j)
        if (j != own)
          ${body('', 'element.grid[j]', '(element.grid[own] - element.grid[j])')}`;
}

export function lagrangeDerivative(needs: Needs): string {
  const { domain, degree } = needs;
  const d = domain.geometricDimension;
  // Π (orderₖ + 1) is largest when the orders are equal and sum to the degree.
  const size = isAffine(domain) ? Math.ceil((degree + d) ** d / d ** d) : 2;
  const factors = hasGrid(domain.cell)
    ? '(lambda[v] - grid[j])/(grid[node[v]] - grid[j]) over all axes v and all j other than node[v]'
    : '(degree*lambda[v] - j)/(j + 1) over all vertices v and all j < node[v]';
  const productRule = (slope: string, root: string, divisor: string): string => block`
    for (unsigned int k = strides[3]; k-- > 0;)
    {
      // The product rule, for a factor that is affine
      double sum = (${slope}point.lambda[v] - ${root})*partials[k];
      for (unsigned int i = 0; i < gdim && strides[i] <= k; ++i)
        sum += k/strides[i] % (orders[i] + 1)*${slope}point.gradient[v][i]*partials[k - strides[i]];
      partials[k] = sum/${divisor};
    }`;
  return block`
    /// A derivative, of the given order along each axis, of the Lagrange polynomial of a node. That is the
    /// product of ${factors}.
    ${!isAffine(domain) && '/// It takes K to be constant, so the orders may sum to 1 at most.'}
    inline double lagrange_derivative(const simple_element& element, unsigned int node,
                                      const unsigned int* orders, const cell_point& point)
    {
      // Every derivative up to the wanted one, of the product so far
      const unsigned int strides[4] = {1, orders[0] + 1, (orders[0] + 1)*(orders[1] + 1),
                                       (orders[0] + 1)*(orders[1] + 1)*(orders[2] + 1)};
      double partials[${size}] = {1.0};
      ${factorLoops(needs, productRule)}
      return partials[strides[3] - 1];
    }`;
}

/** Statements that set `value` to the physical value of function i, given the Lagrange polynomial of a node. */
function physicalValue(needs: Needs, type: string, lagrange: (node: string) => string, map: string): string {
  const isMapped = needs.mappings.length > 0;
  const [reference, size] = isMapped ? ['reference', 'reference_size'] : ['value', 'value_size'];
  return block`
    ${type} ${isMapped ? `reference[${needs.referenceSize}] = {}, ` : ''}value[${needs.valueSize}] = {};
    if (!element.node_values)
      ${reference}[0] = ${lagrange('i')};
    else
      for (unsigned int node = 0; node < element.num_nodes; ++node)
      {
        const ${type} lagrange = ${lagrange('node')};
        for (unsigned int k = 0; k < element.${size}; ++k)
          ${reference}[k] += lagrange*element.node_values[(i*element.num_nodes + node)*element.${size} + k];
      }
    ${isMapped && `push_forward(value, reference, element, ${map});`}`;
}

function seriesFunctions(needs: Needs): string[] {
  const isGrid = hasGrid(needs.domain.cell);
  const lagrange = (node: string): string => `lagrange_series(element, ${node}, order, point)`;
  const combination = block`
    ${physicalValue(needs, 'jet', lagrange, '*point.series')}
    for (unsigned int k = 0; k < element.value_size; ++k)
      values = add_tangential_derivatives(weight*value[k], order, values, *point.series);`;
  return [
    block`
      /// The Taylor series of the Lagrange polynomial of a node.
      inline jet lagrange_series(const simple_element& element, unsigned int node, unsigned int order,
                                 const cell_point& point)
      {
        std::vector<jet> lambda(std::begin(point.lambda), std::end(point.lambda));
        for (unsigned int a = 0; a < tdim; ++a)
          ${isGrid ? 'lambda[a].terms[jet::variable(a)] = 1.0;' : 'lambda[0].terms[jet::variable(a)] = -(lambda[a + 1].terms[jet::variable(a)] = 1.0);'}
        jet product = 1.0;
        product.order = order;
        ${factorLoops(needs, (slope, root, divisor) => `product = product*((${slope}lambda[v] - ${root})*(1.0/${divisor}));`)}
        return product;
      }`,
    block`
      /// The Taylor series of J, and so of K and det J.
      inline jacobian_of<jet> jacobian_series(unsigned int order, const cell_point& point, const ufc::cell& c)
      {
        const simple_element geometry = coordinate_element();
        jacobian_of<jet> map;
        for (unsigned int node = 1; node < geometry.num_nodes; ++node)
        {
          const jet lagrange = lagrange_series(geometry, node, order + 1, point);
          for (unsigned int i = 0; i < gdim; ++i)
            for (unsigned int a = 0; a < tdim; ++a)
              map.J[i][a] += (c.coordinates[node][i] - c.coordinates[0][i])*lagrange.partial(a);
        }
        map.invert();
        return map;
      }`,
    block`
      /// Adds the physical derivatives of f, along one axis after another: d/dx[i] is the sum of K[a][i] d/dX[a].
      /// Returns the end of what it wrote.
      inline double* add_tangential_derivatives(const jet& f, unsigned int order, double* values,
                                                const jacobian_of<jet>& map)
      {
        if (order == 0)
        {
          *values += f.value();
          return values + 1;
        }
        for (unsigned int i = 0; i < gdim; ++i)
        {
          jet derivative;
          for (unsigned int a = 0; a < tdim; ++a)
            derivative += map.K[a][i]*f.partial(a);
          values = add_tangential_derivatives(derivative, order - 1, values, map);
        }
        return values;
      }`,
    block`
      /// Adds those derivatives of a mapped reference function in which the derivatives of J count.
      inline void add_series_derivatives(const simple_element& element, unsigned int i, double weight,
                                         unsigned int order, double* values, cell_point& point, const ufc::cell& c)
      {
        if (!point.series)
          point.series = std::make_shared<jacobian_of<jet>>(jacobian_series(order, point, c));
        ${needs.combinations ? combination : `add_tangential_derivatives(weight*${lagrange('i')}, order, values, *point.series);`}
      }`,
  ];
}

/** The last argument of the functions below, where they read more of the cell than J at the point. */
export function cellArgument({ domain, dofChanges }: Needs): string {
  return isAffine(domain) && !dofChanges ? '' : ', c';
}

export function basisFunctions(needs: Needs): string[] {
  const { domain, combinations, mappings, quadrature, dofChanges, traces } = needs;
  const isCurved = !isAffine(domain);
  const c = cellArgument(needs);
  const place = `${isCurved ? '' : 'const '}cell_point& point`;
  const [ofMapped, ofBasis] = [isCurved, c].map((hasCell) => place + (hasCell ? ', const ufc::cell& c' : ''));
  const lagrange = (node: string): string => `lagrange_derivative(element, ${node}, orders, point)`;
  const combination = block`
    ${physicalValue(needs, 'double', lagrange, 'point.map')}
    for (unsigned int k = 0; k < element.value_size; ++k)
      values[k*num_directions + direction] += weight*value[k];`;
  const addMapped = (i: string, weight: string): string =>
    `add_derivatives(parts[owner], ${i}, ${weight}, order, values, point${isCurved ? ', c' : ''});`;
  const changed = block`
    std::vector<double> dofs(parts[owner].space_dimension);
    dofs[i] = 1.0;
    dofs = cell_dofs(parts[owner], dofs.data(), c);
    for (unsigned int k = 0; k < dofs.size(); ++k)
      if (dofs[k] != 0.0)
        ${addMapped('k', 'dofs[k]')}`;
  return [
    ...(isCurved ? seriesFunctions(needs) : []),
    ...(traces ? [onOwnFacet(needs)] : []),
    block`
      inline std::size_t direction_count(unsigned int order)
      {
        return order == 0 ? 1 : gdim*direction_count(order - 1);
      }`,
    block`
      /// Adds the derivatives of a multiple of mapped reference function i, by component and then direction.
      inline void add_derivatives(const simple_element& element, unsigned int i, double weight, unsigned int order,
                                  double* values, ${ofMapped})
      {
        if (order > ${isCurved ? (mappings.length > 0 ? '(element.value_mapping == identity ? 1 : 0)' : 1) : 'element.degree'})
          return${isCurved ? ' add_series_derivatives(element, i, weight, order, values, point, c)' : ''};
        const std::size_t num_directions = direction_count(order);
        for (std::size_t direction = 0; direction < num_directions; ++direction)
        {
          unsigned int orders[3] = {0, 0, 0};
          for (std::size_t n = 0, digits = direction; n < order; ++n, digits /= gdim)
            ++orders[digits % gdim];
          ${combinations ? combination : `values[direction] += weight*${lagrange('i')};`}
        }
      }`,
    block`
      /// The derivatives of basis function i of an element of several parts. Returns the end of what it wrote.
      inline double* basis_derivatives(const std::vector<simple_element>& parts, unsigned int i, unsigned int order,
                                       double* values, ${ofBasis})
      {
        // Only the components of the part that owns the dof are not zero.
        const std::size_t num_directions = direction_count(order);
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
        ${quadrature && NO_BASIS}
        ${traces && OWN_FACET_ONLY}
        ${dofChanges ? changed : addMapped('i', '1.0')}
        return end;
      }`,
  ];
}

function onOwnFacet({ domain }: Needs): string {
  const cell = referenceCell(domain.cell);
  const planes = cell.facets.map((_, facet) => {
    const normal = outwardNormal(cell, facet);
    const axis = normal.findIndex((entry) => entry !== 0);
    return hasGrid(cell.name) ? `{${axis}, ${Number(normal[axis] > 0)}}` : `{${facet}, 0}`;
  });
  return block`
    /// Whether the point is on the facet of function i of a trace element. It must be on some facet.
    inline bool on_own_facet(const simple_element& element, unsigned int i, unsigned int order, const cell_point& point)
    {
      // On each facet, one of the coordinates has a fixed value.
      static const int planes[${planes.length}][2] = {${planes.join(', ')}};
      const auto holds_point = [&](const int* plane) { return std::fabs(point.lambda[plane[0]] - plane[1]) < 1e-8; };
      bool on_any = false;
      for (const int* plane : planes)
        on_any = on_any || holds_point(plane);
      if (!on_any || order > 0)
        throw std::runtime_error("A trace element has values on the facets only, and no derivatives.");
      return holds_point(planes[i/element.num_facet_dofs]);
    }`;
}

const OWN_FACET_ONLY = block`
  if (parts[owner].lives_on_facets && !on_own_facet(parts[owner], i, order, point))
    return end;`;

const NO_BASIS = block`
  if (parts[owner].num_nodes == 0)
    throw std::runtime_error("A quadrature element has values at its points only, and no basis to evaluate.");`;
