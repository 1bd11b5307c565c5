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

/** What can stand in a `block`. `false` removes the line that it stands on. */
type Insertion = string | number | false | readonly (string | Line)[];

const REMOVED = '\0';

/**
 * A template of code, as text without its margin. What is inserted may have several lines, or be a list of lines:
 * each gets the indentation of the place where it is inserted.
 */
export function block(pieces: TemplateStringsArray, ...insertions: readonly Insertion[]): string {
  const whole = insertions.reduce<string>((before, insertion, k) => {
    const margin = ' '.repeat(before.slice(before.lastIndexOf('\n') + 1).search(/\S|$/));
    return before + textOf(insertion).replace(/\n(?=.)/g, `\n${margin}`) + pieces[k + 1];
  }, pieces[0]);
  const rows = code(whole).map(({ text }) => text);
  return rows.filter((row) => !row.includes(REMOVED)).join('\n');
}

function textOf(insertion: Insertion): string {
  if (typeof insertion !== 'object') return insertion === false ? REMOVED : String(insertion);
  const rows = insertion.map((line) => (typeof line === 'string' ? line : line.text));
  return rows.length > 0 ? rows.join('\n') : REMOVED;
}
