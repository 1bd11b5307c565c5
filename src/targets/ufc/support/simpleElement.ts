/** The C++ struct that describes an element which is not mixed. It has only the fields that the header needs. */
import { block } from '../../text/lines';
import { mappingName } from './formulas';
import { hasGrid } from './lagrangeNodes';
import type { Needs } from './needs';

export interface Field {
  readonly name: string;
  readonly declaration: string;
  readonly comment?: string;
  /** A comment on this field and those that follow it. */
  readonly heading?: string;
}

export function fieldsOf(needs: Needs): Field[] {
  const isMapped = needs.mappings.length > 0;
  const isGrid = hasGrid(needs.domain.cell);
  const field = (declaration: string, comment?: string, heading?: string): Field => ({
    name: (/(\w+)(\[|\)|$)/.exec(declaration) as RegExpExecArray)[1],
    declaration,
    comment,
    heading,
  });
  return [
    field('unsigned int degree'),
    field('unsigned int space_dimension'),
    field('unsigned int value_size'),
    isMapped && field('unsigned int reference_size', 'that of a value on the reference cell'),
    isMapped && field('mapping value_mapping'),
    field('unsigned int dofs_per_entity[tdim + 1]'),
    needs.globalDofs && field('bool is_global', 'whether all cells of the mesh share its dofs'),
    needs.traces && field('bool lives_on_facets', 'whether each function has values on its own facet only'),
    field('unsigned int num_facet_dofs'),
    field('const int* facet_dofs', '[facet][position]'),
    field('const double* dof_points', '[dof][axis]'),

    field(
      'unsigned int num_nodes',
      needs.quadrature ? '0 for a quadrature element, which has no basis' : undefined,
      needs.combinations
        ? 'A basis function is a combination of the Lagrange polynomials of some nodes.'
        : 'Basis function i is the Lagrange polynomial of node i.',
    ),
    field(
      'const int* nodes',
      isGrid
        ? '[node][axis]: its line of the grid'
        : '[node][vertex]: barycentric coordinates, times the degree',
    ),
    isGrid && field('const double* grid', '[line]: its coordinate'),
    needs.combinations &&
      field('const double* node_values', '[dof][node][component]; null if function i is that of node i'),

    ...(needs.moments
      ? [
          field(
            'const int* moments',
            '[dof]: its first point, its number of points, its first weight',
            'A dof is a weighted sum of values, or the value at its point if these are null.',
          ),
          field('const double* points', '[point][axis]'),
          field('const double* weights', '[weight][component]'),
        ]
      : []),

    ...(needs.physicalDofs
      ? [
          field(
            'const int* physical',
            '[dof]: its first direction or -1, how many are of components, how many of derivatives',
            'A physical dof is taken along directions on the cell itself, and has one weight for each point.',
          ),
          field(
            'const double* directions',
            '[direction]: 0 if fixed, 1 for a tangent or 2 for a normal; its reference vector',
          ),
        ]
      : []),
    needs.derivativeDofs &&
      field('simple_element (*sampling)()', 'where a function is interpolated, to be differentiated'),

    needs.reordering &&
      field(
        'const int* positions[tdim + 1]',
        '[dimension][orientation][dof]: its place in the mesh',
        'What the orientation of an edge or a face does to its dofs. Null stands for nothing.',
      ),
    needs.reorienting &&
      field('const double* to_mesh[tdim + 1]', "[dimension][orientation][mesh's dof][cell's dof]"),
    needs.dofChanges &&
      field(
        'void (*to_cell)(double* own, const double* shared, const ufc::cell& c)',
        undefined,
        'From the dofs that the mesh shares to the coefficients of the mapped reference functions, if they differ.',
      ),
  ].filter((it) => it !== false);
}

export function simpleElementType(needs: Needs): string {
  const names = ['identity' as const, ...needs.mappings].map(mappingName);
  const width =
    1 + Math.max(...fieldsOf(needs).map(({ declaration, comment }) => (comment ? declaration.length : 0)));
  const fields = fieldsOf(needs).flatMap(({ declaration, comment, heading }) => [
    ...(heading ? ['', `// ${heading}`] : []),
    comment ? `${`${declaration};`.padEnd(width)} // ${comment}` : `${declaration};`,
  ]);
  return block`
    ${names.length > 1 && `/// How values move from the reference cell.\nenum mapping { ${names.join(', ')} };\n`}
    /// An element that is not mixed, as tables on the reference cell.
    struct simple_element
    {
      ${fields}
    };`;
}
