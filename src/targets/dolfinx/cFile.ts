/** The C file: a function with the signature of UFCx for each kernel. */
import { referenceCell } from '../../cells/referenceCell';
import { counted } from '../../common/counts';
import { isView } from '../../compiler/kernel/kernel';
import { besselFunctionsForC } from '../c-syntax/besselFunctions';
import type { Line } from '../c-syntax/line';
import { printKernel } from '../c-syntax/printKernel';
import type { CSyntax } from '../c-syntax/printValue';
import type { GeneratedFile, KernelMark } from '../generatedFile';
import type { CompiledUnit } from '../target';
import { fileStem, lineComment } from '../text/escape';
import { FileWriter } from '../text/fileWriter';
import { code, wrappedList } from '../text/lines';
import { type LinkedForm, type LinkedKernel, stampOf } from './linkage';
import { writeUfcxForms } from './ufcxForms';

const PREAMBLE = code(`
  #include <math.h>
  #include <stdint.h>
  #ifdef FFC_UFCX_FORMS
  #include <stddef.h>
  #include <ufcx.h>
  #endif

  // Each kernel adds to the element tensor A, whose slowest index is that of the test function.
  // Cells and bases are Basix's, and each node has three coordinates. On an interior facet, the
  // coordinates, each axis of A and each function in w hold the '+' cell and then the '-' cell.
  // The kernels that end in _all cover the whole mesh, and the numbered ones add to them.

  // From UFCx 0.10 on, a kernel has one more parameter.
  #if defined(UFCX_VERSION_MINOR) && UFCX_VERSION_MAJOR == 0 && UFCX_VERSION_MINOR < 10
  #define CUSTOM_DATA
  #else
  #define CUSTOM_DATA , void* custom_data
  #endif

  #ifdef __GNUC__
  #pragma GCC diagnostic ignored "-Wunused-parameter"
  #define ALIGNED __attribute__((aligned(64)))
  #else
  #define ALIGNED
  #endif`);

const PARAMETERS = [
  'double* restrict A',
  'const double* restrict w',
  'const double* restrict c',
  'const double* restrict coordinate_dofs',
  'const int* restrict entity_local_index',
  'const uint8_t* restrict quadrature_permutation CUSTOM_DATA',
];

export function cFile(
  { prefix, source }: CompiledUnit,
  forms: readonly LinkedForm[],
  precision: number,
): GeneratedFile {
  const file = new FileWriter(`${fileStem(prefix)}.c`);
  file.writeOpening('kernels for DOLFINx', source);
  file.write(`// The Python module looks for this stamp: ${stampOf(forms)}`, '');
  file.writeLines(PREAMBLE);
  file.write(
    ...besselFunctionsForC(forms.flatMap(({ kernels }) => kernels.map(({ integral }) => integral.kernel))),
  );
  for (const linked of forms) {
    for (const kernel of linked.kernels) {
      file.separate();
      file.outline('function', kernel.name, () => writeKernel(file, linked, kernel, precision));
    }
  }
  file.separate();
  writeUfcxForms(file, forms);
  return file.finish();
}

function writeKernel(
  file: FileWriter,
  linked: LinkedForm,
  { name, integral }: LinkedKernel,
  precision: number,
): KernelMark {
  const { form } = linked;
  const { kind, subdomain, shape, kernel, representation, rules, cost } = integral;
  const places = placesOf(linked, kernel.cellCount);
  const { tables, body, inputsRead } = printKernel(kernel, {
    language: 'c',
    precision,
    coordinate: (cell, node, axis) => `coordinate_dofs[${3 * (cell * kernel.nodeCount + node) + axis}]`,
    dof: (k, index) => dofAt(places[k], index),
  });
  const comment = [
    `Adds to the element tensor of ${form.name}: ${shape.join(' x ') || 'a single number'}.`,
    ...places.map(
      ({ array, start, size }, k) =>
        `${array}[${start}${size > 1 ? `..${start + size - 1}` : ''}] holds ${form.coefficients[k].name}.`,
    ),
    `Representation: ${representation}. Cost: ${counted(cost.operations, 'operation', String)}.`,
    ...(representation === 'tensor' ? [] : rules).map(
      (rule) => `Quadrature: ${rule.name} (degree ${rule.degree}).`,
    ),
  ];
  const facetCount = referenceCell(form.domain.cell).facets.length;
  const facets = kernel.facets.flatMap((facet, side): Line[] => {
    const input = facet.name;
    const turned = isView(facet) ? ` + ${facetCount}*quadrature_permutation[${side}]` : '';
    return inputsRead.has(input)
      ? [{ text: `const int ${input} = entity_local_index[${side}]${turned};` }]
      : [];
  });
  for (const row of comment) file.write(lineComment(row));
  file.writeLines(wrappedList(`void ${name}(`, PARAMETERS, ')'));
  file.write('{');
  file.writeLines([...tables.map(aligned), ...facets], '  ');
  if (tables.length + facets.length > 0) file.separate();
  const firstStep = file.nextLine;
  file.writeLines(body, '  ');
  file.write('}');
  return { form: form.name, kind, subdomain, firstStep };
}

/** Vector loads are faster from a table that starts on a cache line. */
function aligned({ text }: Line): Line {
  return { text: text.replace(/^static const double /, '$&ALIGNED ') };
}

/** The entries of `w` or `c` that hold a coefficient. */
interface Place {
  readonly array: 'w' | 'c';
  readonly start: number;
  readonly size: number;
}

function placesOf({ form, constants }: LinkedForm, cellCount: number): Place[] {
  const ends = { w: 0, c: 0 };
  return form.coefficients.map((coefficient) => {
    const array = constants.includes(coefficient) ? 'c' : 'w';
    const size = coefficient.element.dimension * (array === 'w' ? cellCount : 1);
    ends[array] += size;
    return { array, start: ends[array] - size, size };
  });
}

/** The kernel indexes a constant as if each cell of an interior facet had a copy, but `c` holds only one. */
function dofAt({ array, start, size }: Place, index: string): ReturnType<CSyntax['dof']> {
  const inLoop = (start ? `${start} + ` : '') + (array === 'c' ? `(${index})%${size}` : index);
  return { text: `${array}[${/^\d+$/.test(index) ? start + (Number(index) % size) : inLoop}]`, input: array };
}
