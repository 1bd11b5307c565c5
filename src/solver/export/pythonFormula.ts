/**
 * A formula of the Solve panel as a lambda of Python. Formulas arrive in links from strangers, so the text is never
 * copied: it is written anew from its tokens, and may hold only numbers, operators and the names listed here.
 */
import { cannotExport } from '../../diagnostics/catalogue/dolfinx';
import { inExpression } from '../../diagnostics/catalogue/solver';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import { parsePointExpression, type PointExpression } from '../../language/pointExpression';
import { tokenizeExpression } from '../../language/syntax/lexer';
import type { Token } from '../../language/syntax/token';

const words = (text: string): string[] => text.split(/\s+/);

/** `point` is what `x` becomes where a subscript follows it. */
const VARIABLES = words('x y z point t u grad_u');

/** Those of formulas.py, and a few of Python's own. */
export const FUNCTION_NAMES: readonly string[] =
  words(`acos acosh asin asinh atan atan2 atanh ceil copysign cos cosh
  degrees e erf erfc exp expm1 fabs floor fmod gamma hypot isclose log log1p log2 log10 pi radians sin sinh sqrt tan
  tanh tau trunc eq ge gt le lt ne arccos arcsin arctan array cbrt cross dot eye identity outer sign trace transpose
  where as_matrix as_vector Identity ln max_value min_value tr conditional inner norm abs max min pow round sum float
  int math np numpy`);

const NAMES = new Set([...VARIABLES.filter((name) => name !== 'point'), ...FUNCTION_NAMES, 'dt', 'T']);

const SYMBOLS = new Set(
  words('+ - * / // % ** @ < <= > >= == != ( ) [ ] , . : if else and or not True False'),
);

export interface PythonFormula {
  readonly text: string;
  /** Whether it differs from one point of the mesh to another. */
  readonly variesInSpace: boolean;
}

/** `what` names the formula in a refusal. */
export function pythonFormula(text: string, what: string): PythonFormula {
  const expression = parsed(text, what);
  const tokens = tokenizeExpression(text, { start: 0, end: text.length }, () => {}).slice(0, -1);
  const spelled = tokens.map((token, k) => spelling(token, tokens[k + 1]));
  const refused = tokens.find((_, k) => spelled[k] === undefined);
  if (refused && expression.isConstant)
    return { text: `lambda: [${expression.evaluate([]).join(', ')}]`, variesInSpace: false };
  if (refused)
    fail(
      cannotExport(
        `${what} holds \`${text.slice(refused.start, refused.end)}\``,
        'Write it with numbers, operators, `if` and `else`, and functions such as `sin` and `array`.',
      ),
    );
  const parameters = VARIABLES.filter((name) => spelled.includes(name));
  // The user's own gaps are kept, as one space each.
  const body = tokens
    .map((token, k) => (k > 0 && needsGap(tokens[k - 1], token) ? ' ' : '') + spelled[k])
    .join('');
  return {
    text: `${['lambda', parameters.join(', ')].join(' ').trim()}: ${hasLooseComma(spelled) ? `(${body})` : body}`,
    variesInSpace: parameters.some((name) => name !== 't'),
  };
}

function parsed(text: string, what: string): PointExpression {
  try {
    return parsePointExpression(text);
  } catch (error) {
    throw error instanceof CompileError ? fail(inExpression(what, error.diagnostic)) : error;
  }
}

function spelling(token: Token, next: Token | undefined): string | undefined {
  switch (token.kind) {
    case 'number':
      if (typeof token.value === 'bigint') return String(token.value);
      return Number.isFinite(token.value) ? String(token.value).replace(/^\d+$/, '$&.0') : undefined;
    case 'name':
      if (token.text === 'x' && next?.kind === 'symbol' && next.text === '[') return 'point';
      return NAMES.has(token.text) ? token.text : undefined;
    case 'symbol':
      return SYMBOLS.has(token.text) ? token.text : undefined;
    default:
      return undefined;
  }
}

function needsGap(before: Token, token: Token): boolean {
  const isWord = (each: Token): boolean => each.kind !== 'symbol' || /^\w/.test(each.text);
  return before.end < token.start || (isWord(before) && isWord(token));
}

/** Whether it is a tuple without brackets, which would end the lambda at its first comma. */
function hasLooseComma(spelled: readonly (string | undefined)[]): boolean {
  let depth = 0;
  return spelled.some((word) => {
    depth += word === '(' || word === '[' ? 1 : word === ')' || word === ']' ? -1 : 0;
    return word === ',' && depth === 0;
  });
}
