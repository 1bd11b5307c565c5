import { count } from '../../common/counts';
import type { Problem, Span } from '../diagnostic';

/** The question that follows a misspelt word, and the edit that answers it. */
export function didYouMean(
  word: string | undefined,
  span?: Span,
  quote = '',
): { question: string; fixes?: Problem['fixes'] } {
  if (word === undefined) return { question: '' };
  const replacement = `${quote}${word}${quote}`;
  return {
    question: ` Did you mean \`${replacement}\`?`,
    fixes: span && [{ title: `Change to ${replacement}`, span, replacement }],
  };
}

export const tooManySteps = (limit: number): Problem => ({
  code: 'too-many-steps',
  message: `The program runs too long: it passes the limit of ${count(limit)} steps.`,
  cure: 'Look for a loop that never ends.',
});

export const recursionTooDeep = (limit: number): Problem => ({
  code: 'recursion-too-deep',
  message: `The recursion is too deep: the limit is ${limit} calls inside one another.`,
  cure: 'Look for a function that always calls itself, or a list that holds itself.',
});

export const objectTooLarge = (noun: string, limit: number, unit: string): Problem => ({
  code: 'object-too-large',
  message: `This ${noun} is too large: the limit is ${count(limit)} ${unit}.`,
  cure: 'Check the numbers that set its size.',
});

export const printedTooMuch = (limit: number): Problem => ({
  code: 'printed-too-much',
  message: `Only the first ${count(limit)} printed characters are kept.`,
  cure: 'Print less.',
});

export const undefinedName = (
  name: string,
  span: Span,
  closest: string | undefined,
  cure?: string,
): Problem => {
  const { question, fixes } = didYouMean(closest, span);
  return {
    code: 'undefined-name',
    message: `\`${name}\` is not defined.${question}`,
    cure: cure ?? (closest ? undefined : 'Give it a value on an earlier line.'),
    fixes,
  };
};

export const unassignedLocal = (name: string): Problem => ({
  code: 'unassigned-local',
  message: `\`${name}\` has no value yet. This function assigns it, which hides any \`${name}\` outside.`,
  cure: 'Give the one inside another name, or pass the one outside as an argument.',
});

export const unknownAttribute = (
  owner: string,
  name: string,
  span: Span,
  known: readonly string[],
  closest?: string,
): Problem => {
  const { question, fixes } = didYouMean(closest, span);
  const listed = known.slice(0, 12).map((each) => `\`${each}\``);
  return {
    code: 'unknown-attribute',
    message: `${owner} has no \`${name}\` here.${question}`,
    cure:
      closest || known.length === 0
        ? undefined
        : `It has ${listed.join(', ')}${known.length > 12 ? ' and more' : ''}.`,
    fixes,
  };
};

export const unknownModule = (name: string, known: readonly string[]): Problem => ({
  code: 'unknown-module',
  message: `The module \`${name}\` cannot be imported.`,
  cure: `A form file can import ${known.map((each) => `\`${each}\``).join(', ')}.`,
});

/** `subject` says what the value is: "`x` is a list". */
export const wrongType = (subject: string, consequence: string, cure?: string): Problem => ({
  code: 'wrong-type',
  message: `${subject}, ${consequence}.`,
  cure,
});

export const notCallable = (subject: string, end: number | undefined): Problem => ({
  code: 'not-callable',
  message: `${subject}, which cannot be called.`,
  cure: 'A product needs `*` before its bracket. If a function was meant, a variable may have taken its name.',
  fixes: end === undefined ? undefined : [{ title: 'Insert *', span: { start: end, end }, replacement: '*' }],
});

export const wrongOperands = (operator: string, left: string, right: string, cure?: string): Problem => ({
  code: 'wrong-operands',
  message: `\`${operator}\` cannot combine ${left} with ${right}.`,
  cure,
});

export const wrongArgument = (
  callee: string,
  parameter: string,
  expected: string,
  subject: string,
  cure?: string,
): Problem => ({
  code: 'wrong-argument',
  message: `\`${callee}\` needs ${expected} for \`${parameter}\`. ${subject}.`,
  cure,
});

export const wrongArgumentCount = (cause: string, signature: string): Problem => ({
  code: 'wrong-argument-count',
  message: `${cause}.`,
  cure: `Call it as \`${signature}\`.`,
});

export const unknownKeyword = (
  callee: string,
  keyword: string,
  signature: string,
  closest?: string,
): Problem => ({
  code: 'unknown-keyword',
  message: `\`${callee}\` has no parameter \`${keyword}\`.${didYouMean(closest).question}`,
  cure: `Call it as \`${signature}\`.`,
});

export const wrongValue = (cause: string, cure?: string): Problem => ({
  code: 'wrong-value',
  message: `${cause}.`,
  cure,
});

export const unpackingMismatch = (text: string, found: number, wanted: number): Problem => ({
  code: 'unpacking-mismatch',
  message: `\`${text}\` takes ${wanted} ${wanted === 1 ? 'value' : 'values'}, but is given ${found}.`,
  cure: 'Write one name for each value.',
});

export const indexOutOfRange = (index: string, noun: string, length: number): Problem => ({
  code: 'item-out-of-range',
  message: `Index ${index} is out of range for ${noun} of length ${length}.`,
  cure: length > 0 ? `Indices run from 0 to ${length - 1}.` : 'It is empty.',
});

export const missingKey = (key: string, keys: string): Problem => ({
  code: 'missing-key',
  message: `The dict has no key \`${key}\`.`,
  cure: keys ? `Its keys are \`${keys}\`.` : 'It is empty.',
});

export const divisionByZero = (divisor: string | undefined): Problem => ({
  code: 'division-by-zero',
  message: `This divides by zero${divisor ? `: \`${divisor}\` is 0` : ''}.`,
  cure: 'Change the divisor, or treat that case apart with `if`.',
});

export const numberOverflow = (): Problem => ({
  code: 'number-overflow',
  message: 'The result overflows: it is not a finite number.',
  cure: 'Numbers reach about 1.8e308. Scale the problem.',
});

export const outsideDomain = (operation: string): Problem => ({
  code: 'outside-domain',
  message: `\`${operation}\` has no real value.`,
  cure: 'Check the sign and the range of the argument.',
});

export const integerDivision = (
  text: string,
  quotient: string,
  floor: bigint,
  fixes: Problem['fixes'],
): Problem => ({
  code: 'integer-division',
  message: `\`${text}\` is ${quotient} here, but Python 2, which ran the original FFC, made it ${floor}.`,
  cure: 'Write one of the numbers with a decimal point, or use `//` to round down.',
  fixes,
});

export const fractionDropped = (value: string): Problem => ({
  code: 'fraction-dropped',
  message: `The array holds whole numbers, so ${value} loses its fraction, as it does in NumPy.`,
  cure: 'Make the array with `dtype=float`, or write one of its entries with a decimal point.',
});

export const numpyWouldRefuse = (action: string, outcome: string): Problem => ({
  code: 'numpy-would-refuse',
  message: `NumPy would refuse to ${action} in place. Here ${outcome}.`,
  cure: 'Write it out, as in `A = A + B`.',
});

/** For a float that stands where only a whole number can. */
export const writeWhole = (value: unknown): string | undefined =>
  typeof value === 'number' && Number.isSafeInteger(value)
    ? `Write \`${value}\`, without a decimal point. In a quotient, \`//\` gives a whole number and \`/\` does not.`
    : undefined;

export const assertionFailed = (condition: string, message: string | undefined): Problem => ({
  code: 'assertion-failed',
  message: `\`${condition}\` does not hold${message ? `: ${message}` : '.'}`,
});

export const invalidFormat = (cause: string): Problem => ({
  code: 'invalid-format',
  message: `The format ${cause}.`,
  cure: 'Examples are `"%d and %.3f" % (n, x)` and `f"{n} and {x:.3f}"`.',
});

export const uncaughtException = (name: string, text: string): Problem => ({
  code: 'uncaught-exception',
  message: `The program raises \`${name}\`${text ? `: ${text}` : '.'}`,
});
