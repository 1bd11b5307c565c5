import { expressionTooLarge } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { areEqual, type Fingerprint, ofNumber, ofText, productOf, quotientOf, sumOf } from './fingerprint';
import { isNumber, type Operation, type Scalar, SCALAR_FUNCTIONS, type ScalarFunction } from './scalar';

const MAX_OPERATIONS = 3_000_000;
const MAX_NODES = 600_000;

interface Listed<T> {
  readonly node: Scalar<T>;
  readonly earlier: Listed<T> | undefined;
}

/**
 * Builds scalar expressions. Constants fold, numerical factors move to the front of products, and an
 * expression that algebra shows to equal an earlier one is that earlier one.
 */
export class ScalarGraph<T> {
  /** By the first residue of their fingerprints. */
  private readonly nodes = new Map<number, Listed<T>>();
  /** Apart, so that a product keeps its factors: J₀₀/det J reads better than the K₁₁ that it equals. */
  private readonly abbreviations = new Map<number, Scalar<T>>();
  private size = 0;
  private operations = 0;
  readonly zero = this.number(0);
  readonly one = this.number(1);
  private readonly minusOne = this.number(-1);

  number(value: number): Scalar<T> {
    return this.intern(ofNumber(value), { kind: 'number', value: value + 0 }, []);
  }

  /** Terminals with one key are one unknown. */
  terminal(key: string, terminal: T, level = 1): Scalar<T> {
    return this.intern(ofText(key), { kind: 'terminal', terminal }, [], level);
  }

  /** A new terminal that abbreviates an expression with this fingerprint, and replaces sums that equal it. */
  abbreviation(fingerprint: Fingerprint, terminal: T): Scalar<T> {
    if (areEqual(fingerprint, this.zero.fingerprint)) return this.zero;
    const node: Scalar<T> = {
      kind: 'terminal',
      terminal,
      id: this.size++,
      operands: [],
      fingerprint,
      level: 1,
    };
    this.abbreviations.set(fingerprint[0], node);
    return node;
  }

  add(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (a === this.zero || b === this.zero) return a === this.zero ? b : a;
    const fingerprint = sumOf(a.fingerprint, b.fingerprint);
    if (a.kind === 'number' && b.kind === 'number') return this.folded(a.value + b.value, fingerprint);
    const abbreviation = this.abbreviations.get(fingerprint[0]);
    if (abbreviation && areEqual(abbreviation.fingerprint, fingerprint)) return abbreviation;
    const level = this.levelOfSum(a, b);
    const known = this.find(fingerprint, level);
    if (known) return known;
    const [[s, x], [t, y]] = [this.splitFactor(a), this.splitFactor(b)];
    if (x === y) return this.multiply(this.add(s, t), x);
    if (s === t && s !== this.one) return this.multiply(s, this.add(x, y));
    const opposite = this.find(productOf(fingerprint, this.minusOne.fingerprint), level);
    return opposite ? this.negate(opposite) : this.create(fingerprint, { kind: 'add' }, [a, b], level);
  }

  multiply(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (a === this.zero || b === this.zero) return this.zero;
    if (a === this.one || b === this.one) return a === this.one ? b : a;
    const [[s, x], [t, y]] = [this.splitFactor(a), this.splitFactor(b)];
    const isPlain = t === this.one && (s === this.one || x === this.one);
    if (!isPlain && (x !== this.one || y !== this.one))
      return this.multiply(this.multiply(s, t), this.multiply(x, y));
    const fingerprint = productOf(a.fingerprint, b.fingerprint);
    return isPlain
      ? this.intern(fingerprint, { kind: 'multiply' }, [a, b])
      : this.folded(valueOf(a) * valueOf(b), fingerprint);
  }

  divide(a: Scalar<T>, b: Scalar<T>): Scalar<T> {
    if (b === this.zero) return this.number(NaN);
    const [[s, x], [t, y]] = [this.splitFactor(a), this.splitFactor(b)];
    if (y === this.one || s !== this.one || t !== this.one) {
      const factor = this.folded(valueOf(s) / valueOf(t), quotientOf(s.fingerprint, t.fingerprint));
      return this.multiply(factor, y === this.one ? x : this.divide(x, y));
    }
    // 1/b counts as an unknown, or else f·g/f, which is NaN where f = 0, could stand in for g.
    return this.intern(productOf(a.fingerprint, ofText(`1/${b.fingerprint}`)), { kind: 'divide' }, [a, b]);
  }

  negate(a: Scalar<T>): Scalar<T> {
    return this.multiply(this.minusOne, a);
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
    const key = `${name}(${operands.map((operand) => operand.fingerprint).join(';')})`;
    return this.intern(ofText(key), { kind: 'call', name }, operands);
  }

  /** The operation of a node, perhaps of another graph, on new operands. Terminals are the caller's to map. */
  rebuild<S>(node: Exclude<Scalar<S>, { kind: 'terminal' }>, operands: readonly Scalar<T>[]): Scalar<T> {
    if (node.kind === 'number') return this.folded(node.value, node.fingerprint);
    if (node.kind === 'call') return this.call(node.name, ...operands);
    return this[node.kind](operands[0], operands[1]);
  }

  /** Writes a node as a number times the rest. */
  splitFactor(node: Scalar<T>): [factor: Scalar<T>, rest: Scalar<T>] {
    if (node.kind === 'number') return [node, this.one];
    const [first, second] = node.operands;
    return node.kind === 'multiply' && first.kind === 'number' ? [first, second] : [this.one, node];
  }

  protected levelOfSum(a: Scalar<T>, b: Scalar<T>): number {
    return Math.max(a.level, b.level);
  }

  /** A computed number keeps the fingerprint of its unrounded value, so that rounding hides no identity. */
  private folded(value: number, fingerprint: Fingerprint): Scalar<T> {
    if (value === 0 || Math.abs(value) === 1 || !Number.isFinite(value)) return this.number(value);
    return this.intern(fingerprint, { kind: 'number', value }, []);
  }

  private find(fingerprint: Fingerprint, level: number): Scalar<T> | undefined {
    if (++this.operations > MAX_OPERATIONS || this.size > MAX_NODES) fail(expressionTooLarge(MAX_NODES));
    for (let listed = this.nodes.get(fingerprint[0]); listed; listed = listed.earlier) {
      // (f + k) − f equals k but may not stand in for it, since it cannot be computed without f.
      if (listed.node.level <= level && areEqual(listed.node.fingerprint, fingerprint)) return listed.node;
    }
    return undefined;
  }

  private intern(
    fingerprint: Fingerprint,
    operation: Operation<T>,
    operands: Scalar<T>[],
    level = operands.reduce((highest, operand) => Math.max(highest, operand.level), 0),
  ): Scalar<T> {
    return this.find(fingerprint, level) ?? this.create(fingerprint, operation, operands, level);
  }

  private create(
    fingerprint: Fingerprint,
    operation: Operation<T>,
    operands: Scalar<T>[],
    level: number,
  ): Scalar<T> {
    const node = { id: this.size++, operands, fingerprint, level, ...operation };
    this.nodes.set(fingerprint[0], { node, earlier: this.nodes.get(fingerprint[0]) });
    return node;
  }
}

function valueOf<T>(factor: Scalar<T>): number {
  return factor.kind === 'number' ? factor.value : NaN;
}
