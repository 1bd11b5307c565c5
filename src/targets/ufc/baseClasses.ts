/** The functions of UFC that are the same for every element, given the tables of its simple parts. */
import { type ClassDeclaration, type Method, override, returning } from '../cpp/declarations';
import { code } from '../text/lines';

function constructorOf(name: string): Method {
  const parameters = ['const std::vector<simple_element>& simple_parts'];
  return { returns: '', name, parameters, initialisers: code('parts(simple_parts)'), body: [] };
}

const MAP = 'const affine_map map = cell_map(parts[0].cell_dimension, c);';

const basisOfOne = (order: string): Method['body'] =>
  code(`
    ${MAP}
    basis_derivatives(parts, i, ${order}, values, locate(x, map), map);`);

const basisOfAll = (order: string): Method['body'] =>
  code(`
    ${MAP}
    const barycentric_point point = locate(x, map);
    unsigned int i = 0;
    for (const simple_element& part : parts)
      for (unsigned int k = 0; k < part.space_dimension; ++k)
        values = basis_derivatives(parts, i++, ${order}, values, point, map);`);

export const ELEMENT_BASE: ClassDeclaration = {
  kind: 'class',
  comment: 'An element made of one or more simple ones, whose dofs and components follow one another.',
  name: 'element_base',
  base: 'ufc::finite_element',
  members: code('private:\n  std::vector<simple_element> parts;'),
  methods: [
    constructorOf('element_base'),
    override(
      'void evaluate_basis(unsigned int i, double* values, const double* x, const ufc::cell& c)',
      basisOfOne('0'),
    ),
    override('void evaluate_basis_all(double* values, const double* x, const ufc::cell& c)', basisOfAll('0')),
    override(
      'void evaluate_basis_derivatives(unsigned int i, unsigned int order, double* values, const double* x, const ufc::cell& c)',
      basisOfOne('order'),
    ),
    override(
      'void evaluate_basis_derivatives_all(unsigned int order, double* values, const double* x, const ufc::cell& c)',
      basisOfAll('order'),
    ),
    override(
      'double evaluate_dof(unsigned int i, const ufc::function& f, const ufc::cell& c)',
      returning('apply_dof(parts, i, f, c, cell_map(parts[0].cell_dimension, c))'),
    ),
    override(
      'void evaluate_dofs(double* values, const ufc::function& f, const ufc::cell& c)',
      code(`
        ${MAP}
        unsigned int i = 0;
        for (const simple_element& part : parts)
          for (unsigned int k = 0; k < part.space_dimension; ++k, ++i)
            values[i] = apply_dof(parts, i, f, c, map);`),
    ),
    override(
      'void interpolate_vertex_values(double* vertex_values, const double* dof_values, const ufc::cell& c)',
      code(`
        ${MAP}
        for (unsigned int vertex = 0; vertex <= map.dimension; ++vertex)
        {
          barycentric_point point = {};
          point.lambda[vertex] = 1.0;
          const double* dofs = dof_values;
          for (const simple_element& part : parts)
          {
            double sum[3] = {0.0, 0.0, 0.0}, phi[3];
            if (part.num_nodes == 0) // A quadrature element has no value there, and gives the nearest.
              sum[0] = dofs[nearest_dof(part, vertex)];
            else
              for (unsigned int i = 0; i < part.space_dimension; ++i)
              {
                simple_basis_derivatives(part, i, 0, 1, phi, point, map);
                for (unsigned int k = 0; k < part.value_size; ++k)
                  sum[k] += dofs[i]*phi[k];
              }
            for (unsigned int k = 0; k < part.value_size; ++k)
              *vertex_values++ = sum[k];
            dofs += part.space_dimension;
          }
        }`),
    ),
  ],
};

const mutating = (method: Method): Method => ({ ...method, isConst: false });

export const DOF_MAP_BASE: ClassDeclaration = {
  kind: 'class',
  comment: 'Numbers dofs by simple element, then by dimension, entity and position in the entity.',
  name: 'dof_map_base',
  base: 'ufc::dof_map',
  members: code('private:\n  std::vector<simple_element> parts;\n  unsigned int num_global_dofs = 0;'),
  methods: [
    constructorOf('dof_map_base'),
    mutating(
      override(
        'bool init_mesh(const ufc::mesh& m)',
        code(`
          num_global_dofs = 0;
          for (const simple_element& part : parts)
            for (unsigned int d = 0; d <= part.cell_dimension; ++d)
              if (part.dofs_per_entity[d] > 0)
                num_global_dofs += part.dofs_per_entity[d]*m.num_entities[d];
          return false;`),
      ),
    ),
    mutating(override('void init_cell(const ufc::mesh& m, const ufc::cell& c)', [])),
    mutating(override('void init_cell_finalize()', [])),
    override('unsigned int global_dimension()', returning('num_global_dofs')),
    override(
      'void tabulate_dofs(unsigned int* dofs, const ufc::mesh& m, const ufc::cell& c)',
      code(`
        unsigned int offset = 0;
        for (const simple_element& part : parts)
          for (unsigned int d = 0; d <= part.cell_dimension; ++d)
          {
            const unsigned int count = part.dofs_per_entity[d];
            if (count == 0)
              continue;
            for (unsigned int entity = 0; entity < entity_count(part.cell_dimension, d); ++entity)
              for (unsigned int position = 0; position < count; ++position)
                *dofs++ = offset + count*c.entity_indices[d][entity] + position;
            offset += count*m.num_entities[d];
          }`),
    ),
    override(
      'void tabulate_facet_dofs(unsigned int* dofs, unsigned int facet)',
      code(`
        unsigned int offset = 0;
        for (const simple_element& part : parts)
        {
          for (unsigned int k = 0; k < part.num_facet_dofs; ++k)
            *dofs++ = offset + part.facet_dofs[facet*part.num_facet_dofs + k];
          offset += part.space_dimension;
        }`),
    ),
    override(
      'void tabulate_entity_dofs(unsigned int* dofs, unsigned int d, unsigned int i)',
      code(`
        unsigned int offset = 0;
        for (const simple_element& part : parts)
          for (unsigned int e = 0; e <= part.cell_dimension; ++e)
          {
            const unsigned int count = part.dofs_per_entity[e];
            if (e == d)
              for (unsigned int position = 0; position < count; ++position)
                *dofs++ = offset + count*i + position;
            offset += count*entity_count(part.cell_dimension, e);
          }`),
    ),
    override(
      'void tabulate_coordinates(double** x, const ufc::cell& c)',
      code(`
        ${MAP}
        for (const simple_element& part : parts)
          for (unsigned int i = 0; i < part.space_dimension; ++i)
            to_physical(*x++, part.dof_points + i*map.dimension, map);`),
    ),
  ],
};
