import type { Table } from '../../compiler/kernel/kernel';
import { LINE_WIDTH, type Line } from './line';
import { formatNumber } from './number';

/** A static constant array under its description, a row to a line where it fits. */
export function printTable({ name, description, shape, values }: Table, precision: number): Line[] {
  const isWhole = values instanceof Int32Array;
  const format = (value: number): string => (isWhole ? String(value) : formatNumber(value, precision));
  const head = `static const ${isWhole ? 'int' : 'double'} ${name}${shape.map((n) => `[${n}]`).join('')} =`;
  const rows = braced([...values].map(format), shape);
  const fits = rows.length === 1 && head.length + rows[0].length < LINE_WIDTH;
  const lines = fits ? [`${head} ${rows[0]}`] : [head, ...rows.map((row) => `  ${row}`)];
  lines[lines.length - 1] += ';';
  return [...(description ? [`// ${description}`] : []), ...lines].map((text) => ({ text }));
}

function braced(numbers: string[], [count, ...inner]: readonly number[]): string[] {
  const size = numbers.length / count;
  const items = inner.length
    ? Array.from({ length: count }, (_, k) => braced(numbers.slice(k * size, (k + 1) * size), inner))
    : wrapped(numbers).map((line) => [line]);
  const isShort =
    numbers.length < LINE_WIDTH &&
    items.every((item) => item.length === 1) &&
    items.join(', ').length < LINE_WIDTH / 2;
  if (isShort) return [`{${items.join(', ')}}`];
  return items.flatMap((item, k) =>
    item.map((line, row) => {
      const end = row < item.length - 1 ? '' : k < items.length - 1 ? ',' : '}';
      return `${k === 0 && row === 0 ? '{' : ' '}${line}${end}`;
    }),
  );
}

function wrapped(numbers: string[]): string[] {
  const lines: string[] = [];
  let line = '';
  for (const text of numbers) {
    if (line.length + text.length > LINE_WIDTH) {
      lines.push(line);
      line = '';
    }
    line += line ? `, ${text}` : text;
  }
  return [...lines, line];
}
