import { type Line, LINE_WIDTH } from '../c-syntax/line';

/** The lines of a block of code, without the blank lines around it and the margin that they all share. */
export function code(block: string): Line[] {
  const rows = block.replace(/^\n/, '').trimEnd().split('\n');
  const margin = rows[0].search(/\S|$/);
  return rows.map((row) => ({ text: row.slice(margin) }));
}

/** `opening`, the items with commas between them, and `closing`, wrapped so that the items line up. */
export function wrappedList(opening: string, items: readonly string[], closing: string): Line[] {
  const rows = [opening + (items[0] ?? '')];
  const margin = ' '.repeat(opening.length < LINE_WIDTH * 0.6 ? opening.length : 4);
  for (const item of items.slice(1)) {
    const fits = rows[rows.length - 1].length + item.length < LINE_WIDTH;
    rows[rows.length - 1] += fits ? `, ${item}` : ',';
    if (!fits) rows.push(margin + item);
  }
  rows[rows.length - 1] += closing;
  return rows.map((text) => ({ text }));
}
