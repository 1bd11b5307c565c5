import { type Domain, domainName } from '../../cells/domain';
import { referenceCell } from '../../cells/referenceCell';
import type { CompiledForm } from '../../compiler/compiledForm';
import { referenceNodes } from '../../elements/coordinateElement';
import type { FormCoefficient } from '../../forms/loweredForm';
import { formNames } from '../names';
import type { CompiledUnit } from '../target';
import { stringLiteral } from '../text/escape';
import { asciiIdentifier } from '../text/identifiers';
import { block, wrappedList } from '../text/lines';
import { dofMapName } from '../ufc/elementClasses';
import { loneElements } from '../ufc/ufcTarget';

/** Few enough that the matrix of a linear element is short, and enough that there are interior facets. */
const DIVISIONS = { interval: 4, triangle: 2, quadrilateral: 2, tetrahedron: 1, hexahedron: 2 };

const typeName = (domain: Domain): string => `${asciiIdentifier(domainName(domain))}_type`;
const meshOf = (domain: Domain): string => `unit_mesh(${typeName(domain)}, ${DIVISIONS[domain.cell]})`;

/** The `cell_type` of unit_mesh.h. */
function cellType(domain: Domain): string {
  const braced = (items: readonly (string | number)[]): string => `{${items.join(', ')}}`;
  const fraction = (x: number): string | number =>
    Number.isInteger(x) ? x : `${Math.round(x * domain.degree)}.0/${domain.degree}`;
  const entities = referenceCell(domain.cell).entities.map((row) => braced(row.map(braced)));
  const nodes = referenceNodes(domain).map((node) => braced(node.map(fraction)));
  return block`
    const cell_type ${typeName(domain)} = {
      ufc::${domain.cell}, ${domain.geometricDimension},
      ${wrappedList('{', entities, '},')}
      ${wrappedList('{', nodes, '}};')}`;
}

/** The text of main.cpp, which assembles each form or, for an element alone, prints its dof map. */
export function mainProgram(unit: CompiledUnit, header: string): string {
  const names = formNames(unit);
  const calls = [
    ...unit.forms.map(
      (form, i) =>
        `print(${stringLiteral(form.name)}, assemble(${names[i]}(), ${meshOf(form.domain)}, {${sourcesOf(form)}}));`,
    ),
    ...loneElements(unit, '').map(
      (place) => `print_dofs(${dofMapName(place)}(), ${meshOf(place.element.domain)});`,
    ),
  ];
  const types = new Set([...unit.forms, ...unit.elements].map(({ domain }) => `\n${cellType(domain)}\n`));
  const functions = [
    ...types,
    ...(unit.forms.length > 0 ? [ASSEMBLE, PRINT] : []),
    ...(unit.elements.length > 0 ? [PRINT_DOFS] : []),
  ];
  return `// Uses the generated code on a small mesh. Build and run it with "make run".

#include <cstdio>
#include <memory>
#include "unit_mesh.h"
#include "${header}"
${functions.join('')}
int main()
{
${calls.map((call) => `  ${call}\n`).join('')}}
`;
}

const SOURCES: Record<FormCoefficient['role'], string> = {
  function: 'source::given',
  constant: 'source::given',
  'mesh size': 'source::mesh_size',
  'facet normal': 'source::facet_normal',
};

function sourcesOf(form: CompiledForm): string {
  return form.coefficients.map(({ role }) => SOURCES[role]).join(', ');
}

const ASSEMBLE = `
/// Where the values of a coefficient come from.
enum class source { given, mesh_size, facet_normal };

/// The given coefficients: 1 in every component, or the identity for a matrix. Put your own data here.
struct given_function : ufc::function
{
  unsigned int rows, columns;
  bool is_matrix;

  explicit given_function(const ufc::finite_element& e)
    : rows(e.value_dimension(0)), columns(1), is_matrix(e.value_rank() == 2)
  {
    for (unsigned int axis = 1; axis < e.value_rank(); ++axis)
      columns *= e.value_dimension(axis);
  }

  void evaluate(double* values, const double* /* x */, const ufc::cell&) const override
  {
    for (unsigned int k = 0; k < rows*columns; ++k)
      values[k] = !is_matrix || k/columns == k % columns ? 1.0 : 0.0;
  }
};

struct sparse_tensor
{
  std::vector<unsigned int> shape;
  std::map<std::vector<unsigned int>, double> entries;
};

/// Sums the element tensors of a form over a mesh, all of which counts as subdomain 0.
sparse_tensor assemble(const ufc::form& form, const unit_mesh& mesh, const std::vector<source>& sources)
{
  const unsigned int rank = form.rank();
  sparse_tensor result;
  std::vector<std::unique_ptr<ufc::dof_map>> dof_maps;
  std::vector<std::unique_ptr<ufc::finite_element>> elements;
  for (unsigned int i = 0; i < rank; ++i)
  {
    dof_maps.emplace_back(form.create_dof_map(i));
    dof_maps[i]->init_mesh(mesh);
    result.shape.push_back(dof_maps[i]->global_dimension());
  }
  for (unsigned int k = 0; k < sources.size(); ++k)
    elements.emplace_back(form.create_finite_element(rank + k));
  const std::unique_ptr<ufc::cell_integral> dx(form.create_cell_integral(0));
  const std::unique_ptr<ufc::exterior_facet_integral> ds(form.create_exterior_facet_integral(0));
  const std::unique_ptr<ufc::interior_facet_integral> dS(form.create_interior_facet_integral(0));

  const auto add = [&](const std::vector<side>& sides, bool on_facet) {
    // Gather the global dofs of each argument, and the local dofs of each coefficient.
    std::vector<std::vector<unsigned int>> dofs(rank);
    std::vector<std::vector<double>> values(sources.size());
    for (const side& s : sides)
    {
      for (unsigned int i = 0; i < rank; ++i)
      {
        std::vector<unsigned int> global(dof_maps[i]->local_dimension());
        dof_maps[i]->tabulate_dofs(global.data(), mesh, *s.cell);
        dofs[i].insert(dofs[i].end(), global.begin(), global.end());
      }
      for (unsigned int k = 0; k < sources.size(); ++k)
      {
        std::vector<double> local(elements[k]->space_dimension());
        if (sources[k] == source::given)
          elements[k]->evaluate_dofs(local.data(), given_function(*elements[k]), *s.cell);
        else if (sources[k] == source::mesh_size)
          local = {mesh.diameter(*s.cell)};
        else if (on_facet)
          local = mesh.outward_normal(s);
        values[k].insert(values[k].end(), local.begin(), local.end());
      }
    }

    // Compute the element tensor.
    std::vector<const double*> w;
    for (const std::vector<double>& local : values)
      w.push_back(local.data());
    std::size_t size = 1;
    for (const std::vector<unsigned int>& axis : dofs)
      size *= axis.size();
    std::vector<double> A(size);
    if (!on_facet)
      dx->tabulate_tensor(A.data(), w.data(), *sides[0].cell);
    else if (sides.size() == 1)
      ds->tabulate_tensor(A.data(), w.data(), *sides[0].cell, sides[0].facet);
    else
      dS->tabulate_tensor(A.data(), w.data(), *sides[0].cell, *sides[1].cell, sides[0].facet, sides[1].facet);

    // Add it to the global one.
    std::vector<unsigned int> index(rank);
    for (std::size_t entry = 0; entry < size; ++entry)
    {
      for (std::size_t i = rank, rest = entry; i-- > 0; rest /= dofs[i].size())
        index[i] = dofs[i][rest % dofs[i].size()];
      result.entries[index] += A[entry];
    }
  };

  if (dx)
    for (const mesh_cell& cell : mesh.cells)
      add({{&cell, 0}}, false);
  for (const auto& facet : mesh.facets)
    if (facet.second.size() == 1 ? bool(ds) : bool(dS))
      add(facet.second, true);
  return result;
}
`;

const PRINT = `
/// Prints the size, the sum and the norm of a tensor, and the first entries of a vector or a matrix.
void print(const char* name, sparse_tensor tensor)
{
  double sum = 0.0, squares = 0.0;
  for (const auto& entry : tensor.entries)
  {
    sum += entry.second;
    squares += entry.second*entry.second;
  }
  const std::size_t rank = tensor.shape.size();
  if (rank == 0)
    return (void)std::printf("%s = %.12g\\n\\n", name, sum);
  std::printf("%s: ", name);
  for (std::size_t i = 0; i < rank; ++i)
    std::printf(i == 0 ? "%u" : " x %u", tensor.shape[i]);
  std::printf(" entries, sum %.12g, norm %.12g\\n", sum, std::sqrt(squares));

  const unsigned int shown = 10, rows = rank == 2 ? tensor.shape[0] : rank == 1 ? 1 : 0;
  for (unsigned int i = 0; i < std::min(rows, shown); ++i)
  {
    for (unsigned int j = 0; j < std::min(tensor.shape.back(), shown); ++j)
      std::printf(" %9.4f", rank == 2 ? tensor.entries[{i, j}] : tensor.entries[{j}]);
    std::puts(tensor.shape.back() > shown ? " ..." : "");
  }
  std::puts(rows > shown ? "       ...\\n" : "");
}
`;

const PRINT_DOFS = `
/// Prints the global dofs of each cell.
void print_dofs(ufc::dof_map&& dof_map, const unit_mesh& mesh)
{
  dof_map.init_mesh(mesh);
  std::printf("%s: %u dofs\\n", dof_map.signature(), dof_map.global_dimension());
  std::vector<unsigned int> dofs(dof_map.local_dimension());
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
  {
    dof_map.tabulate_dofs(dofs.data(), mesh, mesh.cells[i]);
    std::printf("cell %zu:", i);
    for (unsigned int dof : dofs)
      std::printf(" %u", dof);
    std::puts("");
  }
}
`;
