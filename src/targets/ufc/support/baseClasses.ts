/** The functions of UFC that are the same for every element of a domain, given the tables of its simple parts. */
import { isAffine } from '../../../cells/domain';
import { referenceCell } from '../../../cells/referenceCell';
import { type ClassDeclaration, type Method, override, returning } from '../../cpp/declarations';
import { block, code, wrappedList } from '../../text/lines';
import { cellArgument } from './basis';
import type { Needs } from './needs';

function constructorOf(name: string): Method {
  const parameters = ['const std::vector<simple_element>& simple_parts'];
  return { returns: '', name, parameters, initialisers: code('parts(simple_parts)'), body: [] };
}

export function elementBase(needs: Needs): ClassDeclaration {
  const c = cellArgument(needs);
  const locate = `${isAffine(needs.domain) ? 'const ' : ''}cell_point point = locate(x, c);`;
  const basisOfOne = (order: string): Method['body'] =>
    code(`${locate}\nbasis_derivatives(parts, i, ${order}, values, point${c});`);
  const basisOfAll = (order: string): Method['body'] =>
    code(`
      ${locate}
      unsigned int i = 0;
      for (const simple_element& part : parts)
        for (unsigned int k = 0; k < part.space_dimension; ++k)
          values = basis_derivatives(parts, i++, ${order}, values, point${c});`);
  return {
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
      override(
        'void evaluate_basis_all(double* values, const double* x, const ufc::cell& c)',
        basisOfAll('0'),
      ),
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
        returning('apply_dof(parts, i, f, c)'),
      ),
      override(
        'void evaluate_dofs(double* values, const ufc::function& f, const ufc::cell& c)',
        code(`
          unsigned int i = 0;
          for (const simple_element& part : parts)
            for (unsigned int k = 0; k < part.space_dimension; ++k, ++i)
              values[i] = apply_dof(parts, i, f, c);`),
      ),
      override(
        'void interpolate_vertex_values(double* vertex_values, const double* dof_values, const ufc::cell& c)',
        code(vertexValues(needs)),
      ),
    ],
  };
}

function vertexValues({ domain, quadrature, dofChanges, traces }: Needs): string {
  const vertices = referenceCell(domain.cell).vertices.map((vertex) => `{${vertex.join(', ')}}`);
  const isCurved = !isAffine(domain);
  const sum = block`
    for (unsigned int i = 0; i < part.space_dimension; ++i)
      add_derivatives(part, i, ${dofChanges ? 'own' : 'dofs'}[i], 0, vertex_values, point${isCurved ? ', c' : ''});`;
  // The facets of an interval are its vertices. On other cells several facets meet there, each with its own value.
  const ofTrace =
    referenceCell(domain.cell).dimension === 1
      ? 'vertex_values[0] = dofs[X[0] == 0.0 ? 0 : 1];'
      : 'throw std::runtime_error("A trace element has no single value at a vertex, where facets meet.");';
  const sumOrNearest = block`
    if (part.num_nodes == 0) // A quadrature element has no value there, and gives the nearest.
      vertex_values[0] = dofs[nearest_dof(part, point)];
    else
      ${sum}`;
  const other = quadrature ? sumOrNearest : sum;
  const traceOrOther = block`
    if (part.lives_on_facets)
      ${ofTrace}
    else
    {
      ${other}
    }`;
  return block`
    ${wrappedList(`static const double vertices[${vertices.length}][tdim] = {`, vertices, '};')}
    for (const double* X : vertices)
    {
      ${isCurved ? '' : 'const '}cell_point point(X, jacobian_at(X, c));
      const double* dofs = dof_values;
      for (const simple_element& part : parts)
      {
        ${dofChanges && 'const std::vector<double> own = cell_dofs(part, dofs, c);'}
        for (unsigned int k = 0; k < part.value_size; ++k)
          vertex_values[k] = 0.0;
        ${traces ? traceOrOther : other}
        vertex_values += part.value_size;
        dofs += part.space_dimension;
      }
    }`;
}

function globalNumbers({ reordering, globalDofs }: Needs): string {
  const inOrder = block`
    for (unsigned int entity = 0; entity < entity_count(d); ++entity)
      for (unsigned int position = 0; position < count; ++position)
        *dofs++ = offset + count*c.entity_indices[d][entity] + position;`;
  const reordered = block`
    const int* positions = part.positions[d];
    if (positions && orientations.empty())
      orientations = orientations_of(c);
    for (unsigned int entity = 0; entity < entity_count(d); ++entity)
    {
      const unsigned int turn = positions ? orientations[(d - 1)*entity_count(1) + entity] : 0;
      for (unsigned int k = 0; k < count; ++k)
        *dofs++ = offset + count*c.entity_indices[d][entity] + (positions ? positions[turn*count + k] : k);
    }`;
  const ofMesh = block`
    if (part.is_global)
    {
      for (unsigned int k = 0; k < count; ++k)
        *dofs++ = offset++;
      continue;
    }`;
  return block`
    ${reordering && 'std::vector<int> orientations;'}
    unsigned int offset = 0;
    for (const simple_element& part : parts)
      for (unsigned int d = 0; d <= tdim; ++d)
      {
        const unsigned int count = part.dofs_per_entity[d];
        if (count == 0)
          continue;
        ${globalDofs && ofMesh}
        ${reordering ? reordered : inOrder}
        offset += count*m.num_entities[d];
      }`;
}

const mutating = (method: Method): Method => ({ ...method, isConst: false });

export const dofMapBase = (needs: Needs): ClassDeclaration => ({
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
            for (unsigned int d = 0; d <= tdim; ++d)
              if (part.dofs_per_entity[d] > 0)
                num_global_dofs += part.dofs_per_entity[d]*${needs.globalDofs ? '(part.is_global ? 1 : m.num_entities[d])' : 'm.num_entities[d]'};
          return false;`),
      ),
    ),
    mutating(override('void init_cell(const ufc::mesh& m, const ufc::cell& c)', [])),
    mutating(override('void init_cell_finalize()', [])),
    override('unsigned int global_dimension()', returning('num_global_dofs')),
    override(
      'void tabulate_dofs(unsigned int* dofs, const ufc::mesh& m, const ufc::cell& c)',
      code(globalNumbers(needs)),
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
          for (unsigned int e = 0; e <= tdim; ++e)
          {
            const unsigned int count = part.dofs_per_entity[e];
            if (e == d)
              for (unsigned int position = 0; position < count; ++position)
                *dofs++ = offset + count*i + position;
            offset += count*entity_count(e);
          }`),
    ),
    override(
      'void tabulate_coordinates(double** x, const ufc::cell& c)',
      code(`
        for (const simple_element& part : parts)
          for (unsigned int i = 0; i < part.space_dimension; ++i)
            to_physical(*x++, part.dof_points + i*tdim, c);`),
    ),
  ],
});
