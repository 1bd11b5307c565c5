/** The C++ that applies dofs to a function. It is the counterpart of runtime/interpolator.ts. */
import { isAffine } from '../../../cells/domain';
import { block } from '../../text/lines';
import { hasGrid } from './lagrangeNodes';
import type { Needs } from './needs';

export function dofFunctions(needs: Needs): string[] {
  return [
    PHYSICAL_DIRECTION,
    sampledDerivatives(needs),
    applyPhysical(needs),
    ...applyDof(needs),
    nearestDof(needs),
  ];
}

const PHYSICAL_DIRECTION = block`
  /// A direction on the cell. J maps a tangent, and its cofactor matrix a normal.
  inline std::vector<double> physical_direction(const double* direction, const jacobian& map)
  {
    std::vector<double> image(gdim);
    for (unsigned int i = 0; i < gdim; ++i)
      for (unsigned int a = 0; a < tdim; ++a)
        image[i] += direction[1 + a]*(direction[0] == 0 ? i == a : direction[0] == 1 ? map.J[i][a] : map.detJ*map.K[a][i]);
    return image;
  }`;

function sampledDerivatives({ domain }: Needs): string {
  return block`
    /// The derivatives of a part of f, by component and then direction. As f gives values only, they are those of
    /// its interpolant in the sampling element, and exact for polynomials up to the degree of that.
    inline std::vector<double> sampled_derivatives(const simple_element& element, unsigned int order, cell_point point,
                                                   const ufc::function& f, const ufc::cell& c,
                                                   std::vector<double>& values, std::size_t first_value)
    {
      const simple_element sampling = element.sampling();
      const std::size_t num_directions = direction_count(order);
      std::vector<double> sums(element.value_size*num_directions), at_first;
      for (unsigned int node = 0; node < sampling.space_dimension; ++node)
      {
        double x[3] = {0.0, 0.0, 0.0};
        to_physical(x, sampling.dof_points + node*tdim, c);
        f.evaluate(values.data(), x, c);
        // A constant has no derivative, and without it the rounding errors are those of the variation of f.
        if (node == 0)
          at_first = values;
        for (unsigned int k = 0; k < element.value_size; ++k)
          add_derivatives(sampling, node, values[first_value + k] - at_first[first_value + k], order,
                          &sums[k*num_directions], point${isAffine(domain) ? '' : ', c'});
      }
      return sums;
    }`;
}

function applyPhysical({ derivativeDofs }: Needs): string {
  const value = block`
    double x[3] = {0.0, 0.0, 0.0};
    to_physical(x, X, c);
    f.evaluate(values.data(), x, c);
    tensor.assign(values.begin() + first_value, values.begin() + first_value + element.value_size);`;
  const valueOrDerivative = block`
    if (physical[2] > 0)
      tensor = sampled_derivatives(element, physical[2], cell_point(X, map), f, c, values, first_value);
    else
    {
      ${value}
    }`;
  return block`
    /// A weighted sum of the components or the derivatives of f along some directions on the cell itself.
    inline double apply_physical(const simple_element& element, unsigned int i, const ufc::function& f,
                                 const ufc::cell& c, std::vector<double>& values, std::size_t first_value)
    {
      const int *moment = element.moments + 3*i, *physical = element.physical + 3*i;
      double sum = 0.0;
      for (int p = 0; p < moment[1]; ++p)
      {
        const double* X = element.points + (moment[0] + p)*tdim;
        const jacobian map = jacobian_at(X, c);
        std::vector<double> tensor;
        ${derivativeDofs ? valueOrDerivative : value}

        // Contract it with one direction after another, from the last. Those of derivatives have length 1.
        for (int n = physical[1] + physical[2]; n-- > 0;)
        {
          const std::vector<double> along = physical_direction(element.directions + (physical[0] + n)*(1 + tdim), map);
          std::vector<double> contracted(tensor.size()/gdim);
          double square = 0.0;
          for (const double entry : along)
            square += entry*entry;
          for (std::size_t k = 0; k < tensor.size(); ++k)
            contracted[k/gdim] += tensor[k]*along[k % gdim]/(n < physical[1] ? 1.0 : std::sqrt(square));
          tensor = contracted;
        }
        sum += element.weights[moment[2] + p]*tensor[0];
      }
      return sum;
    }`;
}

function applyDof({ moments, mappings, referenceSize, reorienting, physicalDofs }: Needs): string[] {
  const isMapped = mappings.length > 0;
  const size = isMapped ? 'reference_size' : 'value_size';
  const pointValue = block`
    to_physical(x, element.dof_points + i*tdim, c);
    f.evaluate(values.data(), x, c);
    return values[first_value];`;
  const moment = block`
    if (!element.moments)
    {
      ${pointValue}
    }

    // A weighted sum of the values of f, pulled back to the reference cell
    const int* moment = element.moments + 3*i;
    double sum = 0.0${isMapped ? `, reference[${referenceSize}] = {}` : ''};
    for (int p = 0; p < moment[1]; ++p)
    {
      const double* X = element.points + (moment[0] + p)*tdim;
      to_physical(x, X, c);
      f.evaluate(values.data(), x, c);
      ${isMapped && 'pull_back(reference, &values[first_value], element, jacobian_at(X, c));'}
      for (unsigned int k = 0; k < element.${size}; ++k)
        sum += element.weights[moment[2] + p*element.${size} + k]*${isMapped ? 'reference[k]' : 'values[first_value + k]'};
    }
    return sum;`;
  const physical = block`
    if (element.physical && element.physical[3*i] >= 0)
      return apply_physical(element, i, f, c, values, first_value);`;
  const functional = block`
    ${physicalDofs && physical}
    double x[3] = {0.0, 0.0, 0.0};
    ${moments ? moment : pointValue}`;
  const shared = block`
    // On an edge or a face, the mesh's dof is a combination of the cell's dofs there.
    for (unsigned int d = 0, first = 0, entity = 0; d < tdim; ++d)
    {
      const unsigned int count = element.dofs_per_entity[d], end = first + count*entity_count(d);
      if (element.to_mesh[d] && first <= i && i < end)
      {
        const unsigned int position = (i - first) % count, turn = orientations_of(c)[entity + (i - first)/count];
        double sum = 0.0;
        for (unsigned int j = 0; j < count; ++j)
          if (const double weight = element.to_mesh[d][(turn*count + position)*count + j])
            sum += weight*apply_functional(element, i - position + j, f, c, values, first_value);
        return sum;
      }
      first = end;
      entity += d == 0 ? 0 : entity_count(d);
    }
    return apply_functional(element, i, f, c, values, first_value);`;
  return [
    block`
      /// The cell's own dof i of the part of f that starts at a component. The values are room for those of f.
      inline double apply_functional(const simple_element& element, unsigned int i, const ufc::function& f,
                                     const ufc::cell& c, std::vector<double>& values, std::size_t first_value)
      {
        ${functional}
      }`,
    block`
      /// Degree of freedom i, applied to f.
      inline double apply_dof(const std::vector<simple_element>& parts, unsigned int i, const ufc::function& f,
                              const ufc::cell& c)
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
        ${reorienting ? shared : functional}
      }`,
  ];
}

function nearestDof({ domain }: Needs): string {
  const isGrid = hasGrid(domain.cell);
  return block`
    /// The dof whose point is nearest to a vertex, in ${isGrid ? 'reference' : 'barycentric'} coordinates.
    inline unsigned int nearest_dof(const simple_element& element, const cell_point& vertex)
    {
      unsigned int nearest = 0;
      double least = HUGE_VAL;
      for (unsigned int dof = 0; dof < element.space_dimension; ++dof)
      {
        const cell_point point(element.dof_points + dof*tdim, vertex.map);
        double distance = 0.0;
        for (unsigned int v = 0; v ${isGrid ? '<' : '<='} tdim; ++v)
          distance += ${isGrid ? 'std::fabs(vertex.lambda[v] - point.lambda[v])' : 'vertex.lambda[v]*(1.0 - point.lambda[v])'};
        if (distance < least)
        {
          least = distance;
          nearest = dof;
        }
      }
      return nearest;
    }`;
}
