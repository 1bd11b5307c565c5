import { unflatten } from '../../common/shape';
import { decimalLatex, fractionLatex } from '../../elements/describe/numberLatex';
import type { Tensor } from '../../worker/tensor/protocol';
import { simpleFraction } from './formatEntry';

type Exporter = (tensor: Tensor, fractions: boolean) => string;

/** Without the last digits, which are rounding. */
const decimal = (x: number): string => String(Number(x.toPrecision(15)));

function spell(x: number, fractions: boolean): string {
  const [p, q = 1] = (fractions && simpleFraction(x)) || [];
  return q === 1 ? decimal(p ?? x) : `${p}/${q}`;
}

function spellLatex(x: number, fractions: boolean): string {
  const fraction = fractions && simpleFraction(x);
  return fraction ? fractionLatex(fraction) : decimalLatex(x);
}

function groups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: items.length / size }, (_, k) => items.slice(k * size, (k + 1) * size));
}

const shapeOf = ({ axes }: Tensor): number[] => axes.map(({ dofs }) => dofs.length);

/** A row for each value of all indices but the last. A vector is a column. */
function rowsOf(tensor: Tensor, write: (x: number) => string): string[][] {
  const shape = shapeOf(tensor);
  return groups(Array.from(tensor.values, write), shape.length > 1 ? shape[shape.length - 1] : 1);
}

const numpy: Exporter = (tensor, fractions) => {
  const shape = shapeOf(tensor);
  const [nested] = shape.reduceRight(
    (items, length, axis) => {
      const separator = axis === shape.length - 1 ? ', ' : `,\n${' '.repeat('A = np.array(['.length + axis)}`;
      return groups(items, length).map((group) => `[${group.join(separator)}]`);
    },
    Array.from(tensor.values, (x) => spell(x, fractions)),
  );
  return `A = np.array(${nested}, dtype=float)\n`;
};

const matlab: Exporter = (tensor, fractions) => {
  const shape = shapeOf(tensor);
  const rows = rowsOf(tensor, (x) => spell(x, fractions));
  const matrix = `[${rows.map((row) => row.join(', ')).join(';\n     ')}]`;
  if (shape.length <= 2) return `A = ${matrix};\n`;
  // MATLAB stores by columns, so the rows are read into the reversed shape, which is then turned round.
  const reversed = shape.toReversed().join(' ');
  return `A = ${matrix};\nA = permute(reshape(A.', [${reversed}]), ${shape.length}:-1:1);\n`;
};

const latex: Exporter = (tensor, fractions) => {
  const shape = shapeOf(tensor);
  const rows = rowsOf(tensor, (x) => spellLatex(x, fractions));
  if (shape.length === 0) return `A = ${rows[0][0]}\n`;
  const leading = shape.slice(0, -2);
  const slices = groups(rows, shape[leading.length]).map((slice, k) => {
    const name = leading.length > 0 ? `A_{${[...unflatten(k, leading), ':', ':']}}` : 'A';
    const body = slice.map((row) => `  ${row.join(' & ')}`).join(' \\\\\n');
    return `${name} = \\left[\\begin{array}{${'r'.repeat(slice[0].length)}}\n${body}\n\\end{array}\\right]`;
  });
  return `${slices.join(',\\quad\n')}\n`;
};

const csv: Exporter = (tensor) =>
  rowsOf(tensor, decimal)
    .map((row) => `${row}\n`)
    .join('');

export const EXPORTERS = { NumPy: numpy, MATLAB: matlab, LaTeX: latex, CSV: csv } as const;
