import { CELL_NAMES } from '../../cells/referenceCell';
import type { Dialect, Span } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { POINT_VARIANTS, RESTRICTIONS } from '../../elements/element';
import { INTEGRAL_KINDS } from '../../forms/loweredForm';
import { identity } from '../../forms/operators';
import { MAPPING_NAMES } from '../dialects/ciarlet/ciarletNames';
import { FAMILY_SPELLINGS } from '../dialects/familyNames';
import { SCHEME_NAMES } from '../dialects/measures';
import { MODULE_NAMES } from '../dialects/modules';
import { OPERATORS } from '../dialects/operators';
import { ExprValue } from '../dialects/symbolic';
import { helpEntry } from '../help/entries';
import { Builtin } from '../python/builtin';
import type { Value } from '../python/protocol';
import { Sequence } from '../python/sequence';
import { UserFunction } from '../python/userFunction';
import { SUPPORTED_KEYWORDS } from '../syntax/token';
import { calleeNamed, entryFor } from './callee';
import { cursorAt, dottedNameBefore, type OpenCall } from './cursor';
import { kindOf } from './describeValue';
import { inspect, type Inspection } from './inspection';
import { activeParameter } from './signatureHelp';

interface Completion {
  /** The text to insert. */
  readonly label: string;
  readonly kind: 'function' | 'constant' | 'variable' | 'attribute' | 'keyword' | 'string';
  readonly detail?: string;
  readonly documentation?: string;
}

interface Completions {
  /** What an item replaces. The items are not filtered by it. */
  readonly span: Span;
  readonly items: readonly Completion[];
}

const VARIABLES_SHOWN = 1000;

export function complete(source: string, offset: number, dialect: Dialect): Completions {
  const { isInComment, string, word, calls } = cursorAt(source, offset);
  if (isInComment || (!string && /^\d/.test(dottedNameBefore(source, offset))))
    return { span: word, items: [] };
  const inspection = inspect(source, dialect);
  if (string) {
    // A string that is not closed yet runs on into the rest of the line.
    const isClosed = /["']/.test(source.charAt(string.end));
    return {
      span: isClosed ? string : { start: string.start, end: word.end },
      items: strings(inspection, calls.at(-1)),
    };
  }
  const line = source.slice(source.lastIndexOf('\n', word.start - 1) + 1, word.start);
  if (/^\s*(from|import) +$/.test(line))
    return { span: word, items: MODULE_NAMES.map((label) => ({ label, kind: 'constant' })) };
  if (line.endsWith('.')) return { span: word, items: attributes(inspection, source, word.start - 1) };
  const items = [...parameters(source, word.start), ...names(inspection)];
  return { span: word, items: [...new Map(items.map((item) => [item.label, item])).values()] };
}

/** The words that the parameter under the cursor takes. */
function strings(inspection: Inspection, call: OpenCall | undefined): Completion[] {
  if (!call) return [];
  const { dialect } = inspection.session;
  const signature = calleeNamed(inspection, call.callee)?.signature;
  const words = (labels: readonly string[]): Completion[] =>
    labels.map((label) => ({ label, kind: 'string' }));
  if (!signature) return words(['+', '-']);
  switch (signature.formals[activeParameter(signature, call)]?.name) {
    case 'family':
      return [...FAMILY_SPELLINGS[dialect]].map(([label, family]) => ({
        label,
        kind: 'string',
        detail: family,
        documentation: helpEntry(family, dialect)?.summary,
      }));
    case 'cell':
    case 'domain':
      return words(CELL_NAMES);
    case 'kind':
      return words(dialect === 'ufl' ? Object.values(MEASURE_NAMES) : INTEGRAL_KINDS);
    case 'scheme':
      return words(SCHEME_NAMES);
    case 'mapping':
      return words(MAPPING_NAMES);
    case 'restriction_domain':
      return words(RESTRICTIONS);
    case 'variant':
    case 'lagrange_variant':
      return words(POINT_VARIANTS);
    case 'representation':
      return words(['auto', 'tensor', 'quadrature']);
    default:
      return [];
  }
}

/** An owner that has no value yet, such as `grad(v)` or a parameter, is most likely an expression. */
function attributes(inspection: Inspection, source: string, dot: number): Completion[] {
  const ownerName = dottedNameBefore(source, dot);
  const { dialect } = inspection.session;
  const owner =
    inspection.resolve(ownerName) ??
    loopItem(inspection, source, dot, ownerName) ??
    new ExprValue(identity({ wording: OPERATORS[dialect].wording }, 1));
  return [...inspection.attributesOf(owner)].map(([label, read]) => {
    const value = inspection.attempt(read);
    return value instanceof Builtin
      ? described(label, value, dialect)
      : { label, kind: 'attribute', documentation: helpEntry(`.${label}`, dialect)?.summary };
  });
}

/** In `[Moment(e, 1, e.) for e in T.edges]` the line has not run, so `e` is taken to be the first of `T.edges`. */
function loopItem(inspection: Inspection, source: string, offset: number, name: string): Value | undefined {
  const loops = [...source.slice(offset, offset + 300).matchAll(/\bfor +(\w+) +in +([\w.]+)/g)];
  const iterable = inspection.resolve(loops.find((loop) => loop[1] === name)?.[2] ?? '');
  return iterable instanceof Sequence ? iterable.items[0] : undefined;
}

function names({ session: { globals, dialect } }: Inspection): Completion[] {
  const own = [...globals.variables].slice(0, VARIABLES_SHOWN);
  const builtIn = [...(globals.parent?.variables ?? [])].filter(
    ([name]) => !globals.variables.has(name) && !name.startsWith('_'),
  );
  return [
    ...[...own, ...builtIn].map(([label, value]) => described(label, value, dialect)),
    ...SUPPORTED_KEYWORDS.map((label): Completion => ({ label, kind: 'keyword' })),
  ];
}

/** Those of the function whose body the position is in. */
function parameters(source: string, offset: number): Completion[] {
  const start = source.lastIndexOf('def ', offset);
  const text = start < 0 ? '' : source.slice(start, offset);
  const list = /\n[^\s#]|\n$/.test(text) ? '' : (/^def [^(]*\(([^)]*)\)/.exec(text)?.[1] ?? '');
  const labels = list.split(',').flatMap((part) => /\p{XID_Continue}+/u.exec(part)?.[0] ?? []);
  return labels.map((label) => ({ label, kind: 'variable', detail: 'a parameter' }));
}

function described(label: string, value: Value, dialect: Dialect): Completion {
  const entry = entryFor(value, label, dialect);
  if (entry)
    return {
      label,
      kind: entry.kind === 'function' ? 'function' : 'constant',
      detail: entry.signature,
      documentation: entry.summary,
    };
  if (value instanceof UserFunction)
    return { label, kind: 'function', detail: value.signature.text, documentation: value.docstring };
  return value instanceof Builtin
    ? { label, kind: 'function', detail: value.signature.text }
    : { label, kind: 'variable', detail: kindOf(value) };
}
