import { unknownWord } from '../../diagnostics/catalogue/dialects';
import { typographicCharacter } from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import { abbreviate } from '../excerpt';
import type { Context } from '../python/protocol';
import { plainFormOf, plainText } from '../syntax/typography';

// Strings that name something: a family, a cell, a kind of integral, a side.

/** The span, if a string is written out there, so that a fix may replace it. */
export function literalSpan(context: Context, span: Span | undefined): Span | undefined {
  return span && /^["']/.test(plainText(context.source[span.start])) ? span : undefined;
}

/** A word without the dashes and spaces that a PDF leaves in it. No word is long, so a long one is cut. */
export function plainWord(context: Context, text: string, span: Span | undefined): string {
  const word = abbreviate(text);
  const plain = plainText(word);
  const written = literalSpan(context, span);
  if (plain !== word && written) {
    const character = [...word].find((each) => plainFormOf(each) !== undefined) ?? '';
    context.warn(typographicCharacter(character, written, JSON.stringify(plain)), written);
  }
  return plain;
}

/** Letter case, spaces and dashes make no difference, but for the minus sign of `P-` and `Q-`. */
export function findWord<Word extends string>(word: string, known: readonly Word[]): Word | undefined {
  const bare = (text: string): string =>
    text
      .toLowerCase()
      .replaceAll('é', 'e')
      .replace(/^([pq])\s*-(?=\s*(lambda)?$)/, '$1minus')
      .replace(/[-\s_]/g, '');
  const wanted = bare(word);
  return known.find((candidate) => bare(candidate) === wanted);
}

/** `what` says what the words name, as in "cell". */
export function chooseWord<Word extends string>(
  context: Context,
  what: string,
  text: string,
  known: readonly Word[],
  span: Span | undefined,
): Word {
  context.spend(4 * known.length);
  const word = plainWord(context, text, span);
  const found = known.find((candidate) => candidate === word) ?? findWord(word, known);
  return (
    found ?? fail(unknownWord(what, word, known, closestWord(word, known), literalSpan(context, span)), span)
  );
}
