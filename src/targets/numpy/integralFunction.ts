import { counted } from '../../common/counts';
import type { CompiledForm, CompiledIntegral } from '../../compiler/compiledForm';
import { isView } from '../../compiler/kernel/kernel';
import { takesVertexNumbers } from '../c-syntax/orientations';
import type { KernelMark } from '../generatedFile';
import { valuesIn } from '../loops/walk';
import type { FileWriter } from '../text/fileWriter';
import { wrappedList } from '../text/lines';
import { printKernel } from './kernel/printKernel';
import { comment, INDENT, quoted, tuple } from './pythonText';

/** A batch has as many cells as keep its arrays within so many numbers, and within these bounds. */
const BATCH = { numbers: 2 ** 21, fewest: 32, most: 8192 };

/** An integral, with the Python names of its function and of its cell. */
export interface IntegralFunction {
  readonly name: string;
  readonly cellName: string;
  readonly form: CompiledForm;
  readonly integral: CompiledIntegral;
}

/** Whether the tables of the '-' cell have a row for each orientation of a facet. */
export function turnsFacets({ integral }: IntegralFunction): boolean {
  return integral.kernel.facets.some(isView);
}

export function writeIntegralFunction(
  file: FileWriter,
  named: IntegralFunction,
  precision: number,
): KernelMark {
  const { name, cellName, form, integral } = named;
  const { kind, subdomain, shape, kernel, representation, takesOrientations } = integral;
  const inputs = form.coefficients.map((coefficient) => `w[${quoted(coefficient.name)}]`);
  const { tables, steps, storage } = printKernel(kernel, shape, [...inputs, 'orientations'], precision);

  const sides = kernel.cellCount > 1 ? [2] : [];
  const batch = 2 ** Math.floor(Math.log2(BATCH.numbers / storage));
  const values = valuesIn(kernel.body);
  const coefficientShapes = form.coefficients
    .filter((_, k) => values.some((value) => value.kind === 'dof' && value.coefficient === k))
    .map((coefficient) => `${quoted(coefficient.name)}: ${tuple([...sides, coefficient.element.dimension])}`);
  const shapes = [
    `A_shape=${tuple(shape)}`,
    `x_shape=${tuple([...sides, kernel.nodeCount, kernel.dimension])}`,
    ...`w_shapes={${coefficientShapes.join('\n')}}`.split('\n'),
    `batch=${Math.min(Math.max(batch, BATCH.fewest), BATCH.most)}`,
  ];
  const parameters = [
    'x',
    'w',
    ...(kind === 'cell' ? [] : ['facet']),
    ...(takesVertexNumbers(form.domain, integral) ? ['vertices'] : []),
  ];
  const tensor =
    shape.length === 0
      ? 'a number'
      : shape.length === 1
        ? counted(shape[0], 'number', String)
        : shape.join(' x ');

  file.write(
    comment(
      `The element tensor of ${form.name} on each ${kind}: ${tensor}. Representation: ${representation}.`,
    ),
  );
  if (turnsFacets(named)) file.write(`@matching_facets(${cellName})`);
  file.writeLines(wrappedList('@vectorised(', shapes, ')'));
  if (values.some((value) => value.kind === 'call' && value.name === 'select'))
    file.write('@np.errstate(all="ignore")  # np.where also computes the branch that it does not take');
  file.write(`def ${name}(${parameters.join(', ')}):`);
  file.writeLines(tables, INDENT);
  if (tables.length > 0) file.separate();
  const firstStep = file.nextLine;
  if (takesOrientations) file.write(`${INDENT}orientations = ${cellName}.orientations(vertices)`, '');
  file.writeLines(steps, INDENT);
  return { form: form.name, kind, subdomain, firstStep };
}
