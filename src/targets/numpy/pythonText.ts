/** Numbers, lists, names and users' text, as Python spells them. */
import { LINE_WIDTH } from '../c-syntax/line';
import { formatNumber } from '../c-syntax/number';
import { hexadecimal, lineComment } from '../text/escape';
import { asciiIdentifier } from '../text/identifiers';

export const INDENT = '    ';

export const KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export function comment(text: string): string {
  return lineComment(text, '#');
}

/** A string literal, in which no character is invisible or ends the line. */
export function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{C}\u2028\u2029]/gu, (character) => `\\U${hexadecimal(character).padStart(8, '0')}`);
  return `"${escaped}"`;
}

export function float(value: number, precision: number): string {
  return formatNumber(value, precision).replace('NAN', 'np.nan').replace('INFINITY', 'np.inf');
}

export function tuple(items: readonly (string | number)[]): string {
  return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
}

export type Nested = string | number | readonly Nested[];

/** `opening`, a list of lists, and `closing`. A list that is too long for a line has its items one below the other. */
export function listLines(opening: string, list: Nested, closing: string): string[] {
  const rows = nestedRows(list, LINE_WIDTH - opening.length);
  const margin = ' '.repeat(opening.length);
  return rows.map((row, k) => (k ? margin : opening) + row + (k === rows.length - 1 ? closing : ''));
}

function nestedRows(list: Nested, width: number): string[] {
  if (typeof list !== 'object') return [String(list)];
  const isFlat = list.every((item) => typeof item !== 'object');
  const items = list.map((item) => nestedRows(item, width - 1));
  // Short rows of whole numbers share a line. A matrix of reals has a line for each row, as on paper.
  const isPacked = isFlat || items.every((item) => item.length === 1 && !item[0].includes('.'));
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.length - 1;
    if (last >= 0 && isPacked && rows[last].length + item[0].length + 4 <= width)
      rows[last] += `, ${item[0]}`;
    else {
      if (last >= 0) rows[last] += ',';
      for (const row of item) rows.push(row);
    }
  }
  if (rows.length === 0) return ['[]'];
  return rows.map((row, k) => (k ? ' ' : '[') + row + (k === rows.length - 1 ? ']' : ''));
}

/** Cuts a row-major array into lists of lists. */
export function nested(items: readonly string[], [count, ...inner]: readonly number[]): Nested {
  const size = items.length / count;
  return inner.length
    ? Array.from({ length: count }, (_, k) => nested(items.slice(k * size, (k + 1) * size), inner))
    : items;
}

/** A file of such a name would hide a module of Python's, or one that NumPy, SciPy or the project imports. */
const MODULES = new Set(
  `abc argparse array ast base64 bisect bz2 calendar cmath cmd code codecs collections concurrent contextlib
  contextvars copy copyreg csv ctypes dataclasses datetime decimal difflib dis email enum errno fnmatch fractions
  functools gc glob gzip hashlib heapq hmac html http importlib inspect io itertools json keyword linecache locale
  logging lzma math matplotlib mesh mmap numbers numpy opcode operator os pathlib pickle platform pprint profile queue
  random re scipy secrets select selectors shutil signal site socket solve statistics string struct subprocess sys
  sysconfig tempfile test textwrap threading time timeit token tokenize trace traceback types typing unittest urllib
  uuid warnings weakref zipfile zlib`.split(/\s+/),
);

/** A name that `import` takes. Some file systems ignore case. */
export function moduleName(prefix: string): string {
  const name = asciiIdentifier(prefix);
  const isTaken = KEYWORDS.has(name) || MODULES.has(name) || /^(mesh|solve)$/i.test(name);
  return isTaken ? `${name}_forms` : name;
}
