import type { Table } from '../../compiler/kernel/kernel';
import { LINE_WIDTH, type Line } from './line';
import { formatNumber } from './number';

/** A static constant array under its description, a row to a line where it fits. */
export function printTable({ name, description, shape, values }: Table, precision: number): Line[] {
  const isWhole = values instanceof Int32Array;
  // The numbers of a table repeat, and finding one is quicker than spelling it.
  const spellings = new Map<number, string>();
  const textAt = (position: number): string => {
    const value = values[position];
    let text = spellings.get(value);
    if (text === undefined)
      spellings.set(value, (text = isWhole ? String(value) : formatNumber(value, precision)));
    return text;
  };
  const head = `static const ${isWhole ? 'int' : 'double'} ${name}${shape.map((n) => `[${n}]`).join('')} =`;
  const rows = braced(textAt, 0, values.length, shape);
  const fits = rows.length === 1 && head.length + rows[0].length < LINE_WIDTH;
  const lines = fits ? [`${head} ${rows[0]}`] : [head, ...rows.map((row) => `  ${row}`)];
  lines[lines.length - 1] += ';';
  return [...(description ? [`// ${description}`] : []), ...lines].map((text) => ({ text }));
}

type TextAt = (position: number) => string;

/** The lines of the part of a table that has `size` numbers from `start` on. */
function braced(textAt: TextAt, start: number, size: number, shape: readonly number[]): string[] {
  const [count, inner] = [shape[0], shape.slice(1)];
  const lines = inner.length > 0 ? [] : wrapped(textAt, start, size);
  for (let k = 0; inner.length > 0 && k < count; k++) {
    for (const line of braced(textAt, start + (k * size) / count, size / count, inner)) lines.push(line);
    if (k < count - 1) lines[lines.length - 1] += ',';
  }
  const isShort =
    (inner.length === 0 || lines.length === count) &&
    lines.reduce((length, line) => length + line.length + 1, -1) < LINE_WIDTH / 2;
  if (isShort) return [`{${lines.join(' ')}}`];
  lines[lines.length - 1] += '}';
  return lines.map((line, row) => (row === 0 ? '{' : ' ') + line);
}

function wrapped(textAt: TextAt, start: number, size: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (let position = start; position < start + size; position++) {
    const text = textAt(position);
    if (line.length + text.length > LINE_WIDTH) {
      lines.push(`${line},`);
      line = '';
    }
    line += line ? `, ${text}` : text;
  }
  lines.push(line);
  return lines;
}
