import type { Dialect } from '../../diagnostics/diagnostic';
import { helpEntries } from '../../language/help/entries';

/** Picks one of some items. */
export type Pick = <T>(items: ArrayLike<T>) => T;

/** The same seed gives the same picks. */
export function seededPick(seed: number): Pick {
  let state = seed;
  return (items) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return items[((Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % items.length) | 0];
  };
}

const NUMBERS = '0 1 2 3 -1 0.0 0.5 1e-320 1e200 1e308 10**30 (-8) True'.split(' ');
const VALUES = [
  ...NUMBERS,
  ...'None [] () "" "+" i j dx ds dS dx(1) [1,2] [[1,2],[3,4]] (2,) {} len range(2)'.split(' '),
];
const OPERATORS = '+ - * / ** *- @ < % ,'.split(' ');
const SUFFIXES =
  "[0] [1] [-1] [i] [i,j] [:] [1:] [0,:] ('+') ('-') .dx(0) .dx(i) .dx(0,1) .T **2 **0 **-1 **0.5 *0".split(
    ' ',
  );
const CHARACTERS = [...'()[]{}"\'\\#:,.=*\n\t \r\0−“é𝛼\ud800'];
const AWKWARD_NAMES = 'A w x c int double ufc main J_00 λ __x form operator i'.split(' ');
const WORDS = /(?<![\w."'])[a-zA-Z_]\w*(?![\w("']| *=)/g;

/** Replaces one match, which is as likely to be any other. */
function edit(source: string, pattern: RegExp, pick: Pick, replace: (text: string) => string): string {
  const matches = [...source.matchAll(pattern)];
  if (matches.length === 0) return source;
  const { index, 0: text } = pick(matches);
  return source.slice(0, index) + replace(text) + source.slice(index + text.length);
}

/** One edit of the kind that a person makes, most of which leave a source that still parses. */
export function mutate(source: string, dialect: Dialect, pick: Pick): string {
  const entries = helpEntries(dialect);
  const builtIn = () => pick(entries.filter(({ kind }) => kind === 'function')).name;
  const family = () => pick(entries.filter(({ kind }) => kind === 'family')).signature.split(',')[0];
  const word = () => pick(source.match(WORDS) ?? ['v']);
  const value = () => pick([word, word, () => pick(VALUES)])();
  const anywhere = (pattern: RegExp, replace: (text: string) => string) => () =>
    edit(source, pattern, pick, replace);
  const inForms = (replace: (text: string) => string) =>
    anywhere(/(?<=^(?:[aLMF] =|\s).*)(?<![\w."'])[a-zA-Z]\w*(?![\w("'])/gm, replace);
  return pick([
    anywhere(WORDS, value),
    inForms(value),
    inForms((text) => `${text}${pick(SUFFIXES)}`),
    inForms((text) => `(${text} ${pick(OPERATORS)} ${value()})`),
    inForms((text) => `(${pick(NUMBERS)}${pick(OPERATORS)}${text})`),
    inForms((text) => `${builtIn()}(${text})`),
    inForms((text) => `${builtIn()}(${text}, ${value()})`),
    anywhere(/\b[a-zA-Z]\w*(?=\()/g, builtIn),
    anywhere(/\b\d+(\.\d*)?/g, () => pick(NUMBERS)),
    anywhere(/\*\*|[-+*/]/g, () => pick(OPERATORS)),
    anywhere(/(?<=\*)d[xsS]\b/g, () => pick(['dx', 'ds', 'dS', 'dx(2)', '(dx + ds)', 'ds(degree=0)'])),
    anywhere(/(?<=Element\()"[^"]*"/g, family),
    anywhere(/\b(Finite|Vector)Element/g, () => pick(['FiniteElement', 'VectorElement'])),
    anywhere(/^.+\n/gm, (line) => pick(['', line + line, `  ${line}`])),
    anywhere(/[^]/g, (character) => pick(['', pick(CHARACTERS), character + pick(CHARACTERS)])),
    () => source.replace(/\b(triangle|tetrahedron)\b/g, pick(['interval', 'triangle', 'tetrahedron'])),
    () => source.replace(new RegExp(`(?<!["'])\\b${word()}\\b(?!["'])`, 'g'), pick(AWKWARD_NAMES)),
    () =>
      `${source}\n${pick(['a', 'L', 'M'])} = ${builtIn()}(${Array.from({ length: pick([1, 2, 3]) }, value)})`,
  ])();
}
