/** The `ufcx_form` structs, through which DOLFINx takes a form in C++. Their fields differ from one version to the next. */
import type { CellName, Polytope } from '../../cells/polytope';
import {
  type FormCoefficient,
  INTEGRAL_KINDS,
  type IntegralKind,
  shapeOfKind,
} from '../../forms/loweredForm';
import { stringLiteral } from '../text/escape';
import type { FileWriter } from '../text/fileWriter';
import { code } from '../text/lines';
import type { LinkedForm, LinkedKernel } from './linkage';

const SHAPE_NUMBERS: readonly Polytope[] = [
  'point',
  'interval',
  'triangle',
  'tetrahedron',
  'quadrilateral',
  'hexahedron',
];

export function writeUfcxForms(file: FileWriter, forms: readonly LinkedForm[]): void {
  file.writeLines(
    code(`
      // For C++: compile with -DFFC_UFCX_FORMS, and with ufcx.h on the include path.
      // The structs describe no elements, so nothing checks that the spaces are those of the source.
      #ifdef FFC_UFCX_FORMS
      #if UFCX_VERSION_MAJOR != 0 || (UFCX_VERSION_MINOR != 5 && UFCX_VERSION_MINOR < 9)
      #error "These forms are written for UFCx 0.5, and for 0.9 and later."
      #endif`),
  );
  for (const form of forms) file.write('', ...formLines(form));
  file.write('#endif');
}

/** C has no empty arrays, so a list of no items gets one that is never read. */
const list = (items: readonly (string | number)[]): string => `{${items.join(', ') || '0'}}`;

const namesOf = (coefficients: readonly FormCoefficient[]): string =>
  list(coefficients.map(({ name }) => stringLiteral(name)));

function formLines({ name, form, functions, constants, kernels }: LinkedForm): string[] {
  const before = (kind: number): number =>
    kernels.filter(({ integral }) => INTEGRAL_KINDS.indexOf(integral.kind) < kind).length;
  const shapes = constants.map(({ element }) => element.valueShape);
  const spaceCount = form.arguments.length + functions.length;
  const hasVertices = kernels.some(({ integral }) => integral.kind === 'vertex');
  return [
    ...(hasVertices
      ? ['#if UFCX_VERSION_MINOR < 10', '#error "dP needs UFCx 0.10 or later."', '#endif']
      : []),
    `static const bool enabled_${name}[] = ${list(functions.map(() => 'true'))};`,
    ...kernels.flatMap((kernel) => integralLines(kernel, `enabled_${name}`, form.domain.cell)),
    `static ufcx_integral* integrals_${name}[] = ${list(kernels.map((kernel) => `&integral_${kernel.name}`))};`,
    `static int ids_${name}[] = ${list(kernels.map(({ id }) => id))};`,
    `static int offsets_${name}[] = ${list([0, 1, 2, 3, 4, 5].map(before))};`,
    `static int positions_${name}[] = ${list([...functions.keys()])};`,
    `static const char* functions_${name}[] = ${namesOf(functions)};`,
    `static const char* constants_${name}[] = ${namesOf(constants)};`,
    '#if UFCX_VERSION_MINOR == 5',
    `static ufcx_finite_element* elements_${name}[${spaceCount || 1}];`,
    `static ufcx_dofmap* dofmaps_${name}[${spaceCount || 1}];`,
    `static const char** get_functions_${name}(void) { return functions_${name}; }`,
    `static const char** get_constants_${name}(void) { return constants_${name}; }`,
    `static int* get_ids_${name}(ufcx_integral_type type) { return ids_${name} + offsets_${name}[type]; }`,
    `static int get_count_${name}(ufcx_integral_type type) { return offsets_${name}[type + 1] - offsets_${name}[type]; }`,
    `static ufcx_integral** get_integrals_${name}(ufcx_integral_type type) { return integrals_${name} + offsets_${name}[type]; }`,
    '#else',
    `static uint64_t hashes_${name}[${spaceCount || 1}];`,
    '// From 0.10 on, DOLFINx refuses the form until this is given the hash of the coordinate element.',
    `void set_coordinate_hash_${name}(uint64_t hash)`,
    '{',
    `  for (int i = 0; i < ${kernels.length}; ++i)`,
    `    integrals_${name}[i]->coordinate_element_hash = hash;`,
    '}',
    '#endif',
    '#if UFCX_VERSION_MINOR >= 10',
    `static const int ranks_${name}[] = ${list(shapes.map(({ length }) => length))};`,
    `static const int* shapes_${name}[] = ${list(shapes.map((shape) => (shape.length ? `(const int[])${list(shape)}` : 'NULL')))};`,
    '#endif',
    `static ufcx_form struct_${name} = {`,
    `  .signature = ${stringLiteral(form.signature)},`,
    `  .rank = ${form.arguments.length},`,
    `  .num_coefficients = ${functions.length},`,
    `  .num_constants = ${constants.length},`,
    '#if UFCX_VERSION_MINOR == 5',
    `  .original_coefficient_position = positions_${name},`,
    `  .coefficient_name_map = get_functions_${name},`,
    `  .constant_name_map = get_constants_${name},`,
    `  .finite_elements = elements_${name},`,
    `  .dofmaps = dofmaps_${name},`,
    `  .integral_ids = get_ids_${name},`,
    `  .num_integrals = get_count_${name},`,
    `  .integrals = get_integrals_${name},`,
    '#else',
    `  .original_coefficient_positions = positions_${name},`,
    `  .coefficient_name_map = functions_${name},`,
    `  .constant_name_map = constants_${name},`,
    `  .finite_element_hashes = hashes_${name},`,
    `  .form_integrals = integrals_${name},`,
    `  .form_integral_ids = ids_${name},`,
    `  .form_integral_offsets = offsets_${name},`,
    '#endif',
    '#if UFCX_VERSION_MINOR >= 10',
    `  .constant_ranks = ranks_${name},`,
    `  .constant_shapes = shapes_${name},`,
    '#endif',
    '};',
    `ufcx_form* form_${name} = &struct_${name};`,
  ];
}

function integralLines(
  { name, integral, needsPermutations }: LinkedKernel,
  enabled: string,
  cell: CellName,
): string[] {
  return [
    `static ufcx_integral integral_${name} = {`,
    `  .enabled_coefficients = ${enabled},`,
    `  .tabulate_tensor_float64 = ${name},`,
    `  .needs_facet_permutations = ${needsPermutations},`,
    '#if UFCX_VERSION_MINOR >= 10',
    `  .domain = ${shapeNumber(cell, integral.kind)},`,
    '#endif',
    '};',
  ];
}

function shapeNumber(cell: CellName, kind: IntegralKind): number {
  return SHAPE_NUMBERS.indexOf(shapeOfKind(kind, cell));
}
