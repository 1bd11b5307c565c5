import type { CompiledForm } from '../../compiler/compiledForm';
import { noKernelsForC } from '../../diagnostics/catalogue/targets';
import { fail } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../../forms/loweredForm';
import { besselFunctionsForC } from '../c-syntax/besselFunctions';
import type { Line } from '../c-syntax/line';
import { takesVertexNumbers } from '../c-syntax/orientations';
import type { GeneratedFile, KernelMark } from '../generatedFile';
import { type NamedIntegral, namedIntegrals, printIntegral } from '../integrals';
import { formNames, includeGuard } from '../names';
import type { CompiledUnit, Target, TargetOptions } from '../target';
import { fileStem, lineComment } from '../text/escape';
import { FileWriter } from '../text/fileWriter';
import { wrappedList } from '../text/lines';

/** The parameters after `A`, each with the input of the kernel that it carries. */
type Inputs = readonly (readonly [type: string, name: string, input: string])[];
const DOFS = ['const double* const*', 'w', 'w'] as const;
const INPUTS: Record<IntegralKind, Inputs> = {
  cell: [DOFS, ['const double*', 'x', 'cell0']],
  'exterior facet': [DOFS, ['const double*', 'x', 'cell0'], ['unsigned int', 'facet', 'facet']],
  vertex: [DOFS, ['const double*', 'x', 'cell0'], ['unsigned int', 'vertex', 'vertex']],
  'interior facet': [
    DOFS,
    ['const double*', 'x0', 'cell0'],
    ['const double*', 'x1', 'cell1'],
    ['unsigned int', 'facet0', 'facet0'],
    ['unsigned int', 'facet1', 'facet1'],
  ],
};

const VERTEX_NUMBERS: Record<IntegralKind, readonly string[]> = {
  cell: ['vertices'],
  'exterior facet': ['vertices'],
  vertex: ['vertices'],
  'interior facet': ['vertices0', 'vertices1'],
};

/** All the functions of a form and a kind of integral have the same parameters. */
function inputsOf(form: CompiledForm, kind: IntegralKind): Inputs {
  const isOriented = form.integrals.some(
    (integral) => integral.kind === kind && takesVertexNumbers(form.domain, integral),
  );
  return [
    ...INPUTS[kind],
    ...(isOriented ? VERTEX_NUMBERS[kind] : []).map((name) => ['const unsigned int*', name, name] as const),
  ];
}

const CONVENTIONS = [
  '// Each function overwrites the element tensor A, whose slowest index is that of the test function.',
  '// x holds the coordinates of a cell, one node after another. On an interior facet, each axis of A',
  "// and each w[k] holds the '+' cell, x0, and then the '-' cell, x1.",
  '// Where a function takes `vertices`, they are the global numbers of the vertices of a cell.',
];

export const cTarget: Target = {
  description: 'the kernels alone, as C99 functions',
  print(unit, options) {
    if (unit.forms.length === 0) fail(noKernelsForC());
    const names = formNames(unit);
    const integrals = unit.forms.map((form, i) => namedIntegrals(form, names[i]));
    const header = options.splitImplementation ? [printHeader(unit, integrals)] : [];

    const file = new FileWriter(`${fileStem(unit.prefix)}.c`);
    file.writeOpening(cTarget.description, unit.source);
    file.write('#include <math.h>', ...header.map(({ name }) => `#include "${name}"`), '', ...CONVENTIONS);
    file.write(
      ...besselFunctionsForC(unit.forms.flatMap((form) => form.integrals.map(({ kernel }) => kernel))),
    );
    unit.forms.forEach((form, i) => {
      for (const integral of integrals[i]) {
        file.separate();
        file.outline('function', integral.name, () => writeFunction(file, form, integral, options));
      }
    });
    return [...header, file.finish()];
  },
};

function printHeader(
  { prefix, source, forms }: CompiledUnit,
  integrals: readonly (readonly NamedIntegral[])[],
): GeneratedFile {
  const file = new FileWriter(`${fileStem(prefix)}.h`);
  file.writeOpening(`the declarations of ${fileStem(prefix)}.c`, source);
  file.write(`#ifndef ${includeGuard(prefix)}`, `#define ${includeGuard(prefix)}`, '');
  file.write('#ifdef __cplusplus', 'extern "C" {', '#endif', '', ...CONVENTIONS, '');
  forms.forEach((form, i) => {
    for (const integral of integrals[i])
      file.outline('function', integral.name, () => void file.writeLines(head(form, integral, ';')));
  });
  file.write('', '#ifdef __cplusplus', '}', '#endif', '', '#endif');
  return file.finish();
}

function head(form: CompiledForm, { name, kind }: NamedIntegral, ending: string): Line[] {
  return wrappedList(
    `void ${name}(`,
    ['double* A', ...inputsOf(form, kind).map(([type, name]) => `${type} ${name}`)],
    `)${ending}`,
  );
}

function writeFunction(
  file: FileWriter,
  form: CompiledForm,
  named: NamedIntegral,
  { precision }: TargetOptions,
): KernelMark | undefined {
  const { kind, integral, sameAs } = named;
  const inputs = inputsOf(form, kind);
  if (sameAs) {
    file.writeLines(head(form, named, ''));
    return void file.write('{', `  ${sameAs}(A, ${inputs.map(([, name]) => name).join(', ')});`, '}');
  }
  const { comment, tables, steps, inputsRead } = printIntegral(
    form,
    named,
    {
      language: 'c',
      precision,
      coordinate: (cell, node, axis) =>
        `${inputs[1 + cell][1]}[${node * form.domain.geometricDimension + axis}]`,
    },
    VERTEX_NUMBERS[kind],
  );
  for (const row of comment) file.write(lineComment(row));
  file.writeLines(head(form, named, ''));
  file.write('{');
  const unused = inputs
    .filter(([, , input]) => !inputsRead.has(input))
    .map(([, name]) => ({ text: `(void)${name};` }));
  file.writeLines([...unused, ...tables], '  ');
  if (unused.length + tables.length > 0) file.separate();
  const firstStep = file.nextLine;
  file.writeLines(steps, '  ');
  file.write('}');
  return integral && { form: form.name, kind, subdomain: integral.subdomain, firstStep };
}
