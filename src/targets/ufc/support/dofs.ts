/** The C++ that applies dofs to a function, and that turns a cell's dofs into those which the mesh shares. */
import { referenceCell } from '../../../cells/referenceCell';
import { orientedEntities } from '../../../elements/dofTransformations';
import { ORIENTATIONS, printOrientations } from '../../c-syntax/orientations';
import { block } from '../../text/lines';
import { hasGrid } from './lagrangeNodes';
import type { Needs } from './needs';

export function dofFunctions(needs: Needs): string[] {
  return [entityCount(needs), orientationsOf(needs), CELL_DOFS, ...applyDof(needs), nearestDof(needs)];
}

function entityCount({ domain }: Needs): string {
  const counts = referenceCell(domain.cell).entities.map(({ length }) => length);
  return block`
    /// How many entities of dimension d a cell has.
    inline unsigned int entity_count(unsigned int d)
    {
      static const unsigned int counts[tdim + 1] = {${counts.join(', ')}};
      return counts[d];
    }`;
}

function orientationsOf({ domain, reordering }: Needs): string {
  const count = orientedEntities(referenceCell(domain.cell)).length;
  return block`
    /// How each edge of the cell, and then each face, is turned against the view on which all cells agree.
    inline std::vector<int> orientations_of(const ufc::cell& c)
    {
      if (!c.entity_indices || !c.entity_indices[0])
        throw std::runtime_error("This element needs the global numbers of the cell's vertices, in entity_indices[0].");
      const unsigned int* vertices = c.entity_indices[0];
      ${reordering && printOrientations(domain, ['vertices'], new Set([ORIENTATIONS]))}
      return std::vector<int>(${ORIENTATIONS}, ${ORIENTATIONS} + ${count});
    }`;
}

const CELL_DOFS = block`
  /// The coefficients of the mapped reference functions, given the dofs that the mesh shares.
  inline std::vector<double> cell_dofs(const simple_element& element, const double* dofs, const ufc::cell& c)
  {
    std::vector<double> own(dofs, dofs + element.space_dimension);
    if (element.to_cell)
      element.to_cell(own.data(), dofs, c);
    return own;
  }`;

function applyDof({ moments, mappings, referenceSize, reorienting }: Needs): string[] {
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
        sum += element.weights[(moment[2] + p)*element.${size} + k]*${isMapped ? 'reference[k]' : 'values[first_value + k]'};
    }
    return sum;`;
  const functional = `double x[3] = {0.0, 0.0, 0.0};\n${moments ? moment : pointValue}`;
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
