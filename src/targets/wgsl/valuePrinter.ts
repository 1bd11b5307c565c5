import { type Kernel, OUTPUT, type Value } from '../../compiler/kernel/kernel';
import type { ScalarFunction } from '../../forms/scalar/scalar';
import { statementsIn } from '../loops/walk';
import { chunksOf } from './chunksOf';
import { type ErrorTracking, isSum, LONGEST_NESTED_SUM, nameOf, termsOf } from './errorTracking';
import type { Place, Places } from './places';
import { isInRange, isModerate } from './range';
import { floatLiteral } from './syntax';

/** How tightly an expression binds. A leading minus counts as a sum, so it never follows an operator. */
const [SUM, PRODUCT, ATOM] = [0, 1, 2];

/** Shader compilers limit the depth of an expression, so longer sums are bracketed in runs of this many terms. */
const LONGEST_SUM = 100;

/** The helper for each function. */
const FUNCTION_NAMES: Record<ScalarFunction, string> = {
  abs: 'absolute',
  sqrt: 'square_root',
  exp: 'exponential',
  ln: 'logarithm',
  sin: 'sine',
  cos: 'cosine',
  tan: 'tangent',
  sinh: 'hyperbolic_sine',
  cosh: 'hyperbolic_cosine',
  tanh: 'hyperbolic_tangent',
  asin: 'arcsine',
  acos: 'arccosine',
  atan: 'arctangent',
  atan2: 'angle',
  erf: 'error_function',
  besselJ: 'bessel',
  besselY: 'bessel',
  besselI: 'bessel',
  besselK: 'bessel',
  sign: 'signum',
  pow: 'power',
  min: 'minimum',
  max: 'maximum',
  less: 'less',
  lessOrEqual: 'at_most',
  equal: 'equal',
  select: 'choose',
};

/** What is known of the size of a number. One that is `unchecked` is near the range, and has not overflowed. */
type Size = 'moderate' | 'in range' | 'unchecked';

/** An expression of type f32. */
interface Plain {
  readonly text: string;
  readonly binding: number;
  readonly size: Size;
}

type Binary = Extract<Value, { kind: 'binary' }>;

const atom = (text: string, size: Size = 'in range'): Plain => ({ text, binding: ATOM, size });
const bracketed = ({ text, binding }: Plain, least: number): string => (binding < least ? `(${text})` : text);
const inRange = (x: Plain): Plain => (x.size === 'unchecked' ? atom(`in_range(${x.text})`) : x);

/**
 * Prints values as WGSL, as plain numbers or as estimates. A plain number is checked to be in range when it is
 * given a name, so its product with a table or a literal, which is what inner loops compute, needs no check.
 */
export class ValuePrinter {
  /** Of the arrays that are not simply in range: tables, and sums that are checked only when they are read. */
  private readonly sizes = new Map<string, Size | 'out of range'>([[OUTPUT, 'unchecked']]);

  constructor(
    { tables, body }: Kernel,
    private readonly places: Places,
    private readonly tracking: ErrorTracking,
  ) {
    for (const { name, values } of tables) {
      if (values.every(isModerate)) this.sizes.set(name, 'moderate');
      else if (!values.every(isInRange)) this.sizes.set(name, 'out of range');
    }
    for (const statement of statementsIn(body)) {
      if (statement.kind === 'store' && statement.operator === '+=')
        this.sizes.set(statement.target.array, 'unchecked');
    }
  }

  /** A value in the type of the scalar or array that takes it. */
  printFor(name: string, value: Value): string {
    if (this.tracking.isOperand(name)) return this.estimate(value);
    if (this.tracking.isResult(name)) return this.result(value);
    return (this.sizes.has(name) ? this.plain(value) : inRange(this.plain(value))).text;
  }

  private plain(value: Value): Plain {
    switch (value.kind) {
      case 'number':
        if (!isInRange(value.value)) return atom(`accurate(${this.estimate(value)})`);
        return {
          text: floatLiteral(value.value),
          binding: value.value < 0 ? SUM : ATOM,
          size: isModerate(value.value) ? 'moderate' : 'in range',
        };
      case 'negate': {
        const operand = this.plain(value.operand);
        return { ...operand, text: `-${bracketed(operand, PRODUCT)}`, binding: SUM };
      }
      case 'binary':
        return isSum(value) ? this.plainSum(value) : this.plainProduct(value);
      case 'call': {
        if (value.name !== 'abs') return atom(`accurate(${this.estimate(value)})`);
        const { text, size } = this.plain(value.operands[0]);
        return atom(`abs(${text})`, size);
      }
      default:
        return this.plainPlace(value);
    }
  }

  private plainPlace(place: Place): Plain {
    const [name, text] = [nameOf(place) ?? '', this.places.print(place)];
    if (this.tracking.isEstimate(name))
      return atom(`${this.tracking.isResult(name) ? 'accurate' : 'known'}(${text})`);
    const size = this.sizes.get(name);
    return size === 'out of range' ? atom('accurate(LOST)') : atom(text, size);
  }

  private plainProduct({ operator, left, right }: Binary): Plain {
    if (operator === '/') {
      const inverse = atom(`accurate(reciprocal(${this.estimate(right)}))`);
      return isOne(left) ? inverse : productOf(this.plain(left), inverse);
    }
    return productOf(this.plain(left), this.plain(right));
  }

  private plainSum(sum: Binary): Plain {
    if (this.tracking.carriesResult(sum)) return atom(`accurate(${this.result(sum)})`);
    const terms = termsOf(sum);
    const written = terms.map((term) => {
      const [sign, size] = term.kind === 'negate' ? ['-', term.operand] : ['+', term];
      return `${sign} ${bracketed(this.plain(size), PRODUCT)}`;
    });
    written[0] = `+ ${this.plain(terms[0]).text}`;
    const runs = chunksOf(written, LONGEST_SUM).map((run) => run.join(' ').replace(/^\+ /, ''));
    return { text: runs.length > 1 ? `(${runs.join(') + (')})` : runs[0], binding: SUM, size: 'unchecked' };
  }

  /** An estimate that counts the errors of functions, but not the cancellation in the arithmetic around them. */
  private result(value: Value): string {
    if (!this.tracking.carriesResult(value)) return `rounded(${inRange(this.plain(value)).text})`;
    if (!isSum(value)) return this.estimate(value, (factor) => this.result(factor));
    return termsOf(value)
      .map((term) => this.result(term))
      .reduce((sum, term) => `absorbed(${sum}, ${term})`);
  }

  /** An estimate that counts every error, unless its factors are to be printed in another way. */
  private estimate(value: Value, factor = (part: Value): string => this.estimate(part)): string {
    switch (value.kind) {
      case 'number':
        return numberEstimate(value.value);
      case 'negate':
        return `negative(${factor(value.operand)})`;
      case 'binary': {
        if (isSum(value)) return this.estimateOfSum(termsOf(value));
        if (value.operator === '*') return `product(${factor(value.left)}, ${factor(value.right)})`;
        const inverse = `reciprocal(${this.estimate(value.right)})`;
        return isOne(value.left) ? inverse : `product(${factor(value.left)}, ${inverse})`;
      }
      case 'call': {
        const operands = value.operands.map((part) =>
          value.name === 'abs' ? factor(part) : this.estimate(part),
        );
        return `${FUNCTION_NAMES[value.name]}(${operands.join(', ')})`;
      }
      default: {
        const name = nameOf(value) ?? '';
        if (this.tracking.isEstimate(name)) return this.places.print(value);
        if (this.sizes.get(name) === 'out of range') return 'LOST';
        return `rounded(${inRange(this.plainPlace(value)).text})`;
      }
    }
  }

  /** A long sum is halved, so that its depth is the logarithm of its length. */
  private estimateOfSum(terms: readonly Value[]): string {
    if (terms.length === 1) return this.estimate(terms[0]);
    const cut = terms.length > LONGEST_NESTED_SUM ? terms.length >> 1 : terms.length - 1;
    const [head, tail] = [this.estimateOfSum(terms.slice(0, cut)), terms.slice(cut)];
    return tail.length === 1 && tail[0].kind === 'negate'
      ? `minus(${head}, ${this.estimate(tail[0].operand)})`
      : `plus(${head}, ${this.estimateOfSum(tail)})`;
  }
}

function productOf(a: Plain, b: Plain): Plain {
  if (a.size !== 'moderate' && b.size !== 'moderate') return atom(`times(${a.text}, ${b.text})`);
  const [left, right] = [inRange(a), inRange(b)];
  // No sum is in range unchecked, so `left` needs no brackets.
  return {
    text: `${left.text}*${bracketed(right, ATOM)}`,
    binding: Math.min(left.binding, PRODUCT),
    size: 'unchecked',
  };
}

function numberEstimate(value: number): string {
  if (!isInRange(value)) return Math.abs(value) < 1 ? 'Estimate(0.0, SMALLEST)' : 'LOST';
  return `${Math.fround(value) === value ? 'exact' : 'rounded'}(${floatLiteral(value)})`;
}

function isOne(value: Value): boolean {
  return value.kind === 'number' && value.value === 1;
}
