import { expressionTooLarge } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { isModerate, isPowerOfTwo, productIsExact, sumIsExact } from './exactness';
import { bottomUp, isNumber, type Scalar, SCALAR_FUNCTIONS, type ScalarFunction } from './scalar';

const MAX_OPERATIONS = 3_000_000;
const MAX_NODES = 600_000;

const NONE: readonly never[] = [];

type Operator = 'add' | 'multiply' | 'divide';

/** A number, and what it multiplies. */
type Split<T> = readonly [factor: number, rest: Scalar<T>];

/**
 * Builds scalar expressions, and makes those that are spelled alike one node. It keeps the spelling, because
 * rounding depends on it: (a − b)² and a² − 2ab + b² stay apart. The few rewrites cost no accuracy. Numbers fold,
 * x − x vanishes, and a number moves to the front of a product if it is moderate and nothing is rounded on the way.
 */
export class ScalarGraph<T> {
  private readonly numbers = new Map<number, Scalar<T>>();
  private readonly byOperands = new Map<number, Scalar<T>>();
  private readonly byText = new Map<string, Scalar<T>>();
  private size = 0;
  private operations = 0;
  readonly zero = this.number(0);
  readonly one = this.number(1);

  /** Also the id that the next new node gets. */
  get nodeCount(): number {
    return this.size;
  }

  number(value: number): Scalar<T> {
    const known = this.numbers.get(value);
    if (known) return known;
    const node = {
      kind: 'number',
      id: this.newId(),
      operands: NONE,
      varies: false,
      value: value + 0,
    } as const;
    this.numbers.set(value, node);
    return node;
  }

  /** An unknown. Terminals with one key are one node. */
  terminal(key: string, terminal: T, varies = true): Scalar<T> {
    return this.keyed(key, (id) => ({ kind: 'terminal', id, operands: NONE, varies, key, terminal }));
  }

  /** A terminal that stands for an expression, which is its one operand. No rewrite looks inside. */
  abbreviation(key: string, terminal: T, definition: Scalar<T>): Scalar<T> {
    const { varies } = definition;
    return this.keyed(key, (id) => ({ kind: 'terminal', id, operands: [definition], varies, key, terminal }));
  }

  add(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (a === this.zero || b === this.zero) return a === this.zero ? b : a;
    if (a.kind === 'number' && b.kind === 'number') return this.number(a.value + b.value);
    const [s, x] = this.splitFactor(a);
    const [t, y] = this.splitFactor(b);
    if (x === y && sumIsExact(s, t)) return this.scale(s + t, x);
    if (s === t && s !== 1 && x !== y) return this.scale(s, this.add(x, y));
    const [minusA, minusB] = [this.knownNegative(s, x), this.knownNegative(t, y)];
    const opposite = minusA && minusB && this.byOperands.get(keyOf('add', minusA, minusB));
    return opposite ? this.negate(opposite) : this.arithmetic('add', a, b);
  }

  multiply(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (a === this.zero || b === this.zero) return this.zero;
    if (a === this.one || b === this.one) return a === this.one ? b : a;
    if (a.kind === 'number' && b.kind === 'number') return this.number(a.value * b.value);
    if (isNotFinite(a) || isNotFinite(b)) return this.plainProduct(a, b);
    const [s, x] = this.splitFactor(a);
    const [t, y] = this.splitFactor(b);
    const isCollected = productIsExact(s, t) && isModerate(s * t);
    const rest = this.plainProduct(x, isCollected ? y : this.plainProduct(this.number(Math.abs(t)), y));
    return this.plainProduct(this.number(isCollected ? s * t : s * Math.sign(t)), rest);
  }

  /** A quotient stays one, since 49·(1/49) is not 1. Only signs and powers of two move out of it. */
  divide(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (b === this.zero) return this.number(NaN);
    if (a === this.zero) return a;
    if (a.kind === 'number' && b.kind === 'number') return this.number(a.value / b.value);
    const [s, x] = this.splitBinaryFactor(a);
    const [t, y] = this.splitBinaryFactor(b);
    return this.scale(s / t, y === this.one ? x : this.arithmetic('divide', x, y));
  }

  negate(a: Scalar<T>): Scalar<T> {
    return this.scale(-1, a);
  }

  sqrt(a: Scalar<T>): Scalar<T> {
    return this.call('sqrt', a);
  }

  subtract(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    return this.add(a, this.negate(b));
  }

  scale(factor: number, a: Scalar<T>): Scalar<T> {
    return this.multiply(this.number(factor), a);
  }

  sum(terms: readonly Scalar<T>[]): Scalar<T> {
    return terms.reduce((total, term) => this.add(total, term), this.zero);
  }

  product(factors: readonly Scalar<T>[]): Scalar<T> {
    return factors.reduce((total, factor) => this.multiply(total, factor), this.one);
  }

  /** A whole power becomes products, so that a polynomial stays one. */
  power(base: Scalar<T>, exponent: Scalar<T>): Scalar<T> {
    if (isNumber(exponent, 0.5)) return this.call('sqrt', base);
    if (exponent.kind !== 'number' || !Number.isSafeInteger(exponent.value) || base.kind === 'number') {
      return this.call('pow', base, exponent);
    }
    const n = exponent.value;
    if (n < 0) return this.divide(this.one, this.power(base, this.number(-n)));
    if (n === 0) return this.one;
    const half = this.power(base, this.number(Math.floor(n / 2)));
    return this.product(n % 2 ? [half, half, base] : [half, half]);
  }

  call(name: ScalarFunction, ...operands: Scalar<T>[]): Scalar<T> {
    const [first, second, third] = operands;
    if (name === 'select' && (first.kind === 'number' || second === third)) {
      return first === this.zero ? third : second;
    }
    const values = operands.flatMap((operand) => (operand.kind === 'number' ? [operand.value] : []));
    const evaluate: (...operands: number[]) => number = SCALAR_FUNCTIONS[name];
    if (values.length === operands.length) return this.number(evaluate(...values));
    const varies = operands.some((operand) => operand.varies);
    const key = `(${name} ${operands.map(({ id }) => id)})`;
    return this.keyed(key, (id) => ({ kind: 'call', id, operands, varies, name }));
  }

  /** The operation of a node, perhaps of another graph, on new operands. Terminals are the caller's to map. */
  rebuild<S>(node: Exclude<Scalar<S>, { kind: 'terminal' }>, operands: readonly Scalar<T>[]): Scalar<T> {
    if (node.kind === 'number') return this.number(node.value);
    if (node.kind === 'call') return this.call(node.name, ...operands);
    return this[node.kind](operands[0], operands[1]);
  }

  /** A pass that turns nodes of this graph into others. */
  pass(rule: (node: Scalar<T>, operands: Scalar<T>[]) => Scalar<T>): (root: Scalar<T>) => Scalar<T> {
    return bottomUp(rule);
  }

  /** Writes a node as a moderate number times the rest. Any other number stays with what it scales into range. */
  splitFactor(node: Scalar<T>): Split<T> {
    const first = node.kind === 'multiply' ? node.operands[0] : node;
    if (first.kind !== 'number' || !isModerate(first.value)) return [1, node];
    return [first.value, first === node ? this.one : node.operands[1]];
  }

  private splitBinaryFactor(node: Scalar<T>): Split<T> {
    const [factor, rest] = this.splitFactor(node);
    if (isPowerOfTwo(factor)) return [factor, rest];
    return factor < 0 ? [-1, this.negate(node)] : [1, node];
  }

  /** −factor·rest, if that node has been made. */
  private knownNegative(factor: number, rest: Scalar<T>): Scalar<T> | undefined {
    if (factor === -1) return rest;
    const negative = this.numbers.get(-factor);
    return negative && rest !== this.one ? this.byOperands.get(keyOf('multiply', negative, rest)) : negative;
  }

  private plainProduct(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (a === this.one || b === this.one) return a === this.one ? b : a;
    return b.kind === 'number' ? this.arithmetic('multiply', b, a) : this.arithmetic('multiply', a, b);
  }

  private arithmetic(kind: Operator, a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (++this.operations > MAX_OPERATIONS) fail(expressionTooLarge(MAX_NODES));
    const key = keyOf(kind, a, b);
    const known = this.byOperands.get(key);
    if (known) return known;
    const node = { kind, id: this.newId(), operands: [a, b], varies: a.varies || b.varies };
    this.byOperands.set(key, node);
    return node;
  }

  private keyed(key: string, create: (id: number) => Scalar<T>): Scalar<T> {
    const known = this.byText.get(key);
    if (known) return known;
    const node = create(this.newId());
    this.byText.set(key, node);
    return node;
  }

  private newId(): number {
    return this.size < MAX_NODES ? this.size++ : fail(expressionTooLarge(MAX_NODES));
  }
}

/** Sums and products commute exactly in floating point, so the order of their operands is left out. */
function keyOf<T>(kind: Operator, a: Scalar<T>, b: Scalar<T>): number {
  const pair = kind !== 'divide' && b.id > a.id ? b.id * MAX_NODES + a.id : a.id * MAX_NODES + b.id;
  return 3 * pair + (kind === 'add' ? 0 : kind === 'multiply' ? 1 : 2);
}

function isNotFinite<T>(node: Scalar<T>): boolean {
  return node.kind === 'number' && !Number.isFinite(node.value);
}

/** False for an infinity or a NaN, and for a multiple of one. */
export function hasFiniteFactor<T>(node: Scalar<T>): boolean {
  return !isNotFinite(node.kind === 'multiply' ? node.operands[0] : node);
}
