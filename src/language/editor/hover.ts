import type { Dialect, Span } from '../../diagnostics/diagnostic';
import { expressionLatex } from '../../forms/latex/expressionLatex';
import { untagged } from '../../forms/latex/tags';
import { tripleTex } from '../../forms/latex/tripleTex';
import { typesetForms } from '../../forms/latex/typesetForms';
import { ElementValue } from '../dialects/elementValues';
import { FAMILY_SPELLINGS } from '../dialects/familyNames';
import { ExprValue, FormValue } from '../dialects/symbolic';
import { findWord } from '../dialects/words';
import { abbreviate } from '../excerpt';
import { helpEntry } from '../help/entries';
import type { HelpEntry } from '../help/entry';
import { Builtin } from '../python/builtin';
import type { Value } from '../python/protocol';
import { repr } from '../python/text';
import { UserFunction } from '../python/userFunction';
import { entryFor } from './callee';
import { cursorAt, dottedNameBefore } from './cursor';
import { factsOf, kindOf } from './describeValue';
import { inspect, type Inspection } from './inspection';

export interface Hover {
  readonly span: Span;
  /** Code. */
  readonly title: string;
  /** Prose, which quotes code in backticks. It may hold the user's text. */
  readonly paragraphs: readonly string[];
  readonly latex?: string;
}

type Content = Omit<Hover, 'span'>;

/** A built-in's help, or what a variable holds at that place. The program may fail further down. */
export function hover(source: string, offset: number, dialect: Dialect): Hover | undefined {
  const { isInComment, string, word } = cursorAt(source, offset);
  if (isInComment) return undefined;
  const isOperator = /[-+*/]/.test(source.charAt(offset));
  const span = string ?? (isOperator ? { start: offset, end: offset + 1 } : word);
  const content = string
    ? ofEntry(stringEntry(source.slice(span.start, span.end), dialect))
    : (isOperator ? ofOperator : ofName)(inspect(source, dialect), source, span);
  return content && { span, ...content };
}

function stringEntry(text: string, dialect: Dialect): HelpEntry | undefined {
  if (text === '+' || text === '-') return helpEntry('restriction', dialect);
  const spellings = FAMILY_SPELLINGS[dialect];
  return helpEntry(spellings.get(findWord(abbreviate(text), [...spellings.keys()]) ?? '') ?? '', dialect);
}

/** Only the operators that may surprise have help: those of elements, and division by a function. */
function ofOperator(inspection: Inspection, source: string, { start, end }: Span): Content | undefined {
  const operator = source[start];
  const valueAfter = (at: number): Value | undefined =>
    inspection.valueAt(at + source.slice(at, at + 80).search(/[^ \t(]/));
  const [target, next] = [valueAfter(source.lastIndexOf('\n', start) + 1), valueAfter(end)];
  const joinsElements =
    next instanceof ElementValue || (target instanceof ElementValue && next instanceof Builtin);
  const isRelevant = operator === '/' ? next instanceof ExprValue : joinsElements;
  return isRelevant ? ofEntry(helpEntry(operator, inspection.session.dialect)) : undefined;
}

function ofName(inspection: Inspection, source: string, span: Span): Content | undefined {
  const { dialect } = inspection.session;
  const [name, dotted] = [source.slice(span.start, span.end), dottedNameBefore(source, span.end)];
  const met = inspection.valueAt(span.start);
  const isKeyword = met === undefined && /^ *=(?!=)/.test(source.slice(span.end, span.end + 20));
  const value = met !== undefined || isKeyword ? met : inspection.resolve(dotted);
  const entry =
    entryFor(value, name, dialect) ??
    (dotted.endsWith(`.${name}`) ? helpEntry(`.${name}`, dialect) : undefined);
  return ofEntry(entry) ?? (value === undefined ? undefined : ofValue(inspection, name, value));
}

function ofEntry(entry: HelpEntry | undefined): Content | undefined {
  if (!entry) return undefined;
  const { signature, summary, difference, example, latex } = entry;
  return {
    title: signature,
    paragraphs: [summary, ...(difference ? [difference] : []), `Example: \`${example}\``],
    latex,
  };
}

function ofValue(inspection: Inspection, name: string, value: Value): Content {
  if (value instanceof UserFunction) {
    const { signature, docstring } = value;
    return { title: signature.text, paragraphs: docstring ? [abbreviate(docstring.trim(), 1000)] : [] };
  }
  if (value instanceof Builtin) return { title: value.signature.text, paragraphs: [] };
  const paragraphs = factsOf(value, inspection.session.dialect);
  const latex = inspection.attempt(() => latexOf(name, value));
  if (latex || paragraphs.length > 0) return { title: `${name}: ${kindOf(value)}`, paragraphs, latex };
  const text = inspection.attempt((context) => abbreviate(repr(context, value), 200));
  return {
    title: text === undefined ? name : `${name} = ${text}`,
    paragraphs: [`This is ${kindOf(value)}.`],
  };
}

function latexOf(name: string, value: Value): string | undefined {
  if (value instanceof ExprValue) return expressionLatex(value.expr);
  if (value instanceof ElementValue && value.element.spec.kind === 'custom')
    return `\\begin{array}{l} ${tripleTex(value.element.spec).join(' \\\\ ')} \\end{array}`;
  if (!(value instanceof FormValue)) return undefined;
  const [{ head, pieces }] = typesetForms([{ name, form: value.form }]).forms;
  return untagged([head, ...pieces].join(' '));
}
