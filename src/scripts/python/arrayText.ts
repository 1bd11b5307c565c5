/** Arrays as NumPy prints them with its default options. */

import { entriesOf, rowOf, sizeOf, type View } from '../../language/modules/arrays/view';
import { exponentText, fixedText } from '../../language/python/numberText';
import type { Context, Value } from '../../language/python/protocol';
import { repr } from '../../language/python/text';

const [LINE_WIDTH, PRECISION, LONGEST_WHOLE, EDGE_ITEMS] = [75, 8, 1000, 3];

export function arrayText(context: Context, whole: View, style: 'str' | 'repr'): string {
  const isCut = sizeOf(whole.shape) > LONGEST_WHOLE;
  /** The rows that are shown, with a gap for those left out. */
  const rowsOf = (view: View): (View | undefined)[] => {
    const [length] = view.shape;
    const rows = (from: number, count: number): View[] =>
      Array.from({ length: count }, (_, k) => rowOf(view, from + k));
    return isCut && length > 2 * EDGE_ITEMS
      ? [...rows(0, EDGE_ITEMS), undefined, ...rows(length - EDGE_ITEMS, EDGE_ITEMS)]
      : rows(0, length);
  };
  const shown = (view: View | undefined): Value[] =>
    !view ? [] : view.shape.length > 0 ? rowsOf(view).flatMap(shown) : entriesOf(context, view);
  const words = wordsFor(context, shown(whole), whole.store.type);
  const [opening, comma] = style === 'repr' ? ['array(', ','] : ['', ''];
  let next = 0;
  const lay = (view: View, indent: number, width: number): string => {
    const rows = rowsOf(view);
    const margin = ' '.repeat(indent + 1);
    if (view.shape.length > 1) {
      const texts = rows.map((row) => (row ? lay(row, indent + 1, width - 1) : '...'));
      return `[${texts.join(comma + '\n'.repeat(view.shape.length - 1) + margin)}]`;
    }
    const lines = [margin];
    rows.forEach((row, k) => {
      const [word, line] = [row ? words[next++] : '...', lines[lines.length - 1]];
      if (line.length + word.length > width - 1 && line !== margin)
        lines.splice(-1, 1, line.trimEnd(), margin);
      lines[lines.length - 1] += word + (k < rows.length - 1 ? `${comma} ` : '');
    });
    return `[${lines.join('\n').slice(margin.length)}]`;
  };
  const text = lay(whole, opening.length, LINE_WIDTH - comma.length);
  context.reserveCharacters(text.length);
  return opening ? `${opening}${text})` : text;
}

function wordsFor(context: Context, entries: readonly Value[], type: string): string[] {
  const words =
    type === 'float64' ? floatWords(entries as number[]) : entries.map((entry) => repr(context, entry));
  const width =
    type === 'object'
      ? 0
      : words.reduce((most, word) => Math.max(most, word.length), type === 'bool' ? 5 : 0);
  return words.map((word) => word.padStart(width));
}

/** All in one notation, each with the fewest digits that it needs, and lined up at the point. */
function floatWords(numbers: readonly number[]): string[] {
  const finite = numbers.filter(Number.isFinite);
  const sizes = finite.filter(Boolean).map(Math.abs);
  const [least, most] = [
    sizes.reduce((a, b) => Math.min(a, b), Infinity),
    sizes.reduce((a, b) => Math.max(a, b), 0),
  ];
  const isScientific = most >= 1e8 || least < 1e-4 || most / least > 1000;
  const split = (x: number): string[] => {
    const [digits, exponent = ''] = (isScientific ? exponentText : fixedText)(Math.abs(x), PRECISION).split(
      'e',
    );
    const [before, after] = digits.split('.');
    return [(x < 0 || Object.is(x, -0) ? '-' : '') + before, after.replace(/0+$/, ''), exponent];
  };
  const widest = (k: number): number => finite.reduce((width, x) => Math.max(width, split(x)[k].length), 0);
  const [places, exponentWidth] = [widest(1), widest(2)];
  return numbers.map((x) => {
    if (!Number.isFinite(x)) return Number.isNaN(x) ? 'nan' : x > 0 ? 'inf' : '-inf';
    const [before, after, exponent] = split(x);
    return isScientific
      ? `${before}.${after.padEnd(places, '0')}e${exponent[0]}${exponent.slice(1).padStart(exponentWidth - 1, '0')}`
      : `${before}.${after.padEnd(places)}`;
  });
}
