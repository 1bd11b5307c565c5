import { type Entry, type Index, OUTPUT, type Table, type Value } from '../../compiler/kernel/kernel';
import type { ScalarFunction } from '../../forms/scalar/scalar';
import { foldConstants } from './foldConstants';
import { wgslName } from './syntax';

/** How tightly an expression binds. A leading minus counts as a sum, so it never follows an operator. */
const [SUM, PRODUCT, ATOM] = [0, 1, 2];
const PRECEDENCE = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT };

/** Shader compilers limit the depth of an expression, so longer sums are bracketed in runs of this many terms. */
const LONGEST_SUM = 100;

const FUNCTION_NAMES: Partial<Record<ScalarFunction, string>> = {
  ln: 'log',
  pow: 'power',
  sin: 'sine',
  cos: 'cosine',
  tan: 'tangent',
  asin: 'arcsine',
  acos: 'arccosine',
  atan: 'arctangent',
  tanh: 'bounded_tanh',
};

const CONDITIONS: Partial<Record<ScalarFunction, (...operands: string[]) => string>> = {
  less: (a, b) => `f32(${a} < ${b})`,
  lessOrEqual: (a, b) => `f32(${a} <= ${b})`,
  equal: (a, b) => `f32(${a} == ${b})`,
  select: (condition, ifTrue, ifFalse) => `select(${ifFalse}, ${ifTrue}, ${condition} != 0.0)`,
};

type Binary = Extract<Value, { kind: 'binary' }>;

/** Prints values as WGSL, and notes the functions that they call. */
export class ValuePrinter {
  readonly called = new Set<string>();
  /** How the shader spells each array that is not a variable of its function. */
  private readonly places = new Map([[OUTPUT, `${OUTPUT}[item]`]]);
  private readonly integerTables = new Set<string>();
  /** The arrays of the loop being printed. One may share its name with an array that is declared after the loop. */
  locals: ReadonlySet<string> = new Set();

  constructor(tables: readonly Table[], scratch: Iterable<string>) {
    for (const name of scratch) this.places.set(name, `scratch[item].${wgslName(name)}`);
    for (const { name, values } of tables) {
      this.places.set(name, `tables.${wgslName(name)}`);
      if (values instanceof Int32Array) this.integerTables.add(name);
    }
  }

  print(value: Value): string {
    return this.expression(foldConstants(value));
  }

  private expression(value: Value): string {
    switch (value.kind) {
      case 'number':
        return this.number(value.value);
      case 'variable':
        return wgslName(value.name);
      case 'entry':
        return this.integerTables.has(value.array) ? `f32(${this.lookUp(value)})` : this.lookUp(value);
      case 'dof':
        return `items[item].w${value.coefficient}[${this.index(value.index)}]`;
      case 'origin':
        return `items[item].cell${value.cell}.origin[${value.axis}]`;
      case 'edge':
        return value.vertex === 0
          ? '0.0'
          : `items[item].cell${value.cell}.edges[${value.vertex - 1}][${value.axis}]`;
      case 'negate':
        return `-${this.operand(value.operand, PRODUCT)}`;
      case 'binary':
        return PRECEDENCE[value.operator] === SUM
          ? this.sum(value)
          : this.leading(value.left, PRODUCT) + value.operator + this.operand(value.right, ATOM);
      case 'call': {
        const operands = value.operands.map((operand) => this.expression(operand));
        return (
          CONDITIONS[value.name]?.(...operands) ??
          this.call(FUNCTION_NAMES[value.name] ?? value.name, operands)
        );
      }
    }
  }

  private call(name: string, operands: readonly string[]): string {
    this.called.add(name);
    return `${name}(${operands.join(', ')})`;
  }

  private sum(value: Binary): string {
    const terms: string[] = [];
    let rest: Value = value;
    for (; rest.kind === 'binary' && PRECEDENCE[rest.operator] === SUM; rest = rest.left) {
      terms.push(`${rest.operator} ${this.operand(rest.right, PRODUCT)}`);
    }
    terms.push(this.expression(rest));
    terms.reverse();
    if (terms.length <= LONGEST_SUM) return terms.join(' ');
    const runs = Array.from({ length: Math.ceil(terms.length / LONGEST_SUM) }, (_, k) =>
      terms.slice(k * LONGEST_SUM, (k + 1) * LONGEST_SUM).join(' '),
    );
    return runs.map((run) => `(${run.replace(/^\+ /, '')})`).join(' + ');
  }

  /** A minus at the very start needs no brackets. */
  private leading(value: Value, least: number): string {
    return value.kind === 'binary' ? this.operand(value, least) : this.expression(value);
  }

  private operand(value: Value, least: number): string {
    const text = this.expression(value);
    const level = text.startsWith('-') ? SUM : value.kind === 'binary' ? PRECEDENCE[value.operator] : ATOM;
    return level < least ? `(${text})` : text;
  }

  /** The shortest decimal that gives the same single precision number. */
  private number(value: number): string {
    const single = Math.fround(value);
    if (!Number.isFinite(single)) {
      const [bits] = new Uint32Array(Float32Array.of(single).buffer);
      return this.call('from_bits', [`0x${bits.toString(16)}u`]);
    }
    let digits = 1;
    while (Math.fround(Number(single.toPrecision(digits))) !== single) digits++;
    const text = String(Number(single.toPrecision(digits)));
    return /[.e]/.test(text) ? text : `${text}.0`;
  }

  private index({ offset, terms }: Index): string {
    const factor = (of: string | Entry): string => (typeof of === 'string' ? wgslName(of) : this.lookUp(of));
    const parts = terms.map(({ stride, of }) => (stride === 1 ? factor(of) : `${stride}*${factor(of)}`));
    return (offset !== 0 || parts.length === 0 ? [...parts, offset] : parts).join(' + ');
  }

  private lookUp(entry: Entry): string {
    const array = (!this.locals.has(entry.array) && this.places.get(entry.array)) || wgslName(entry.array);
    return array + entry.indices.map((index) => `[${this.index(index)}]`).join('');
  }
}
