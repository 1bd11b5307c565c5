import { count } from '../../common/counts';
import type { Problem, Span } from '../diagnostic';

const codePoint = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

const shown = (character: string): string =>
  /[\p{C}\p{Z}`]/u.test(character) ? codePoint(character) : `\`${character}\``;

export const sourceTooLarge = (limit: number): Problem => ({
  code: 'source-too-large',
  message: `The source passes the limit of ${count(limit)} characters.`,
  cure: 'Write repeated terms as a loop, or split the forms over several files.',
});

export const nestedTooDeeply = (limit: number): Problem => ({
  code: 'nested-too-deeply',
  message: `This passes the limit of ${limit} levels of nesting.`,
  cure: 'Give the inner parts names of their own.',
});

export const unexpectedCharacter = (character: string, cure?: string): Problem => ({
  code: 'unexpected-character',
  message: `The character ${shown(character)} has no meaning here.`,
  cure: cure ?? 'Remove it, or start a comment with `#`.',
});

export const typographicCharacter = (character: string, span: Span, replacement: string): Problem => ({
  code: 'typographic-character',
  message: `${shown(character)} is a typographic character, such as a PDF leaves behind.`,
  cure: replacement.trim() ? `It was read as \`${replacement}\`.` : 'It was read as white space.',
  fixes: [{ title: 'Use plain characters', span, replacement }],
});

export const unclosedString = (quote: string): Problem => ({
  code: 'unclosed-string',
  message: 'This string is never closed.',
  cure: `End it with \`${quote}\`.`,
});

export const unclosedBracket = (open: string, close: string): Problem => ({
  code: 'unclosed-bracket',
  message: `This \`${open}\` is never closed.`,
  cure: `Add the missing \`${close}\`.`,
});

export const unmatchedBracket = (close: string, open: string | undefined, span: Span): Problem => ({
  code: 'unmatched-bracket',
  message: open
    ? `This \`${close}\` does not match the \`${open}\` before it.`
    : `This \`${close}\` closes nothing.`,
  cure: 'Remove it, or add the bracket that is missing.',
  fixes: [{ title: `Remove ${close}`, span, replacement: '' }],
});

export const strayBackslash = (span: Span): Problem => ({
  code: 'stray-backslash',
  message: 'A `\\` continues a line only if nothing follows it, not even a comment.',
  cure: 'Remove it, or break the line after it. Inside brackets a line continues without one.',
  fixes: [{ title: 'Remove the backslash', span, replacement: '' }],
});

export const invalidNumber = (text: string, cure: string): Problem => ({
  code: 'invalid-number',
  message: `\`${text}\` is not a number that can be used here.`,
  cure,
});

export const invalidString = (cause: string): Problem => ({
  code: 'invalid-string',
  message: `This string has ${cause}.`,
  cure: 'A plain backslash is written `\\\\`, and in an f-string plain braces are `{{` and `}}`.',
});

export const unexpectedIndent = (span: Span): Problem => ({
  code: 'unexpected-indent',
  message: 'This line is indented, but no block begins above it.',
  cure: 'Line it up with the line above. To continue that line, end it with `\\` or wrap it in brackets.',
  fixes: [{ title: 'Line it up', span, replacement: '' }],
});

export const unevenIndent = (): Problem => ({
  code: 'uneven-indent',
  message: 'This line is indented like none of the blocks that hold it.',
  cure: 'Line it up with an earlier line, and use either tabs or spaces throughout.',
});

export const missingBlock = (keyword: string): Problem => ({
  code: 'missing-block',
  message: `This \`${keyword}\` has no indented lines after it.`,
  cure: 'Indent the lines that belong to it, or write `pass`.',
});

export const lostContinuation = (operator: string, span: Span): Problem => ({
  code: 'lost-continuation',
  message: `This line starts with \`${operator}\`, but the line above it has ended, so it would be left out.`,
  cure: 'End the line above with `\\`, or wrap the whole expression in brackets.',
  fixes: [{ title: 'Continue the line above', span, replacement: ' \\' }],
});

export const missingOperator = (left: string, right: string, gap: Span, inBrackets: boolean): Problem => ({
  code: 'missing-operator',
  message: `Nothing joins \`${left}\` and \`${right}\`.`,
  cure: `A product needs \`*\`${inBrackets ? ', and items are separated by `,`' : ''}.`,
  fixes: [
    { title: 'Insert *', span: gap, replacement: '*' },
    ...(inBrackets ? [{ title: 'Insert a comma', span: gap, replacement: ', ' }] : []),
  ],
});

export const unexpectedToken = (found: string, expected: string, cure?: string): Problem => ({
  code: 'unexpected-token',
  message: `Expected ${expected}, but found ${found}.`,
  cure,
});

export const reservedWord = (word: string, span: Span): Problem => {
  const name = word === 'lambda' ? 'lmbda' : `${word}_`;
  return {
    code: 'reserved-word',
    message: `\`${word}\` is a word of Python, so it cannot name a variable.`,
    cure: `Call it \`${name}\`${word === 'lambda' ? ' or `λ`' : ''}.`,
    fixes: [{ title: `Change to ${name}`, span, replacement: name }],
  };
};

export const caretIsNoPower = (span: Span): Problem => ({
  code: 'caret-is-no-power',
  message: 'A power is written `**`, not `^`.',
  fixes: [{ title: 'Change to **', span, replacement: '**' }],
});

export const unsupportedSyntax = (what: string, cure?: string): Problem => ({
  code: 'unsupported-syntax',
  message: `${what} is not supported.`,
  cure: cure ?? 'Write a plain function. To give many values, return a list.',
});

export const invalidTarget = (text: string, isCall: boolean): Problem => ({
  code: 'invalid-target',
  message: `Nothing can be assigned to \`${text}\`.`,
  cure: isCall
    ? 'Name a form without its arguments, as in `a = v*u*dx`, and define a function with `def`.'
    : 'Put a name on the left of `=`.',
});

export const misplacedStatement = (keyword: string, place: string): Problem => ({
  code: 'misplaced-statement',
  message: `\`${keyword}\` belongs inside ${place}.`,
  cure: 'Check the indentation of this line.',
});

export const invalidParameters = (cause: string): Problem => ({
  code: 'invalid-parameters',
  message: `${cause}.`,
  cure: 'List plain ones first, then those with `=`, and each name once.',
});
