import type { Index, Value } from '../../compiler/kernel/kernel';
import { isBessel, type ScalarFunction } from '../../forms/scalar/scalar';
import { BESSEL_NAMES } from './besselFunctions';
import { DEFAULT_PRECISION, EVERY_DIGIT, formatNumber } from './number';

export interface CSyntax {
  readonly language: 'c' | 'c++';
  /** Significant digits of the numbers in tables. Those in formulas are exact, unless fewer than the default are asked for. */
  readonly precision: number;
  /** How the enclosing function spells a coordinate of a node. */
  readonly coordinate: (cell: number, node: number, axis: number) => string;
  /** How it spells an entry of the kernel's input `w[k]`, and which of its own inputs that reads. */
  readonly dof: (k: number, index: string) => { readonly text: string; readonly input: string };
}

/** How tightly an expression binds. A leading minus counts as a sum, so it never follows an operator. */
const SUM = 0;
const PRODUCT = 1;
const ATOM = 2;
const PRECEDENCE = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT };

const LIBRARY_NAMES: Partial<Record<ScalarFunction, string>> = {
  abs: 'fabs',
  ln: 'log',
  min: 'fmin',
  max: 'fmax',
};

const CONDITIONS: Partial<Record<ScalarFunction, (...operands: string[]) => string>> = {
  less: (a, b) => `(${a} < ${b} ? 1.0 : 0.0)`,
  lessOrEqual: (a, b) => `(${a} <= ${b} ? 1.0 : 0.0)`,
  equal: (a, b) => `(${a} == ${b} ? 1.0 : 0.0)`,
  sign: (a) => `(${a} > 0.0 ? 1.0 : ${a} < 0.0 ? -1.0 : 0.0)`,
  select: (condition, ifTrue, ifFalse) => `(${condition} != 0.0 ? ${ifTrue} : ${ifFalse})`,
};

/** Prints values, and notes which of the function's inputs they read. */
export class ValuePrinter {
  /** `w`, `cell0`, `cell1`, and the variables of indices. */
  readonly inputsRead = new Set<string>();

  constructor(private readonly syntax: CSyntax) {}

  print(value: Value): string {
    const { language, precision, coordinate } = this.syntax;
    switch (value.kind) {
      case 'number':
        return formatNumber(value.value, precision < DEFAULT_PRECISION ? precision : EVERY_DIGIT);
      case 'variable':
        return value.name;
      case 'entry':
        return value.array + value.indices.map((index) => `[${this.index(index)}]`).join('');
      case 'dof': {
        const { text, input } = this.syntax.dof(value.coefficient, this.index(value.index));
        this.inputsRead.add(input);
        return text;
      }
      case 'origin':
      case 'offset': {
        this.inputsRead.add(`cell${value.cell}`);
        const origin = coordinate(value.cell, 0, value.axis);
        return value.kind === 'offset'
          ? `${coordinate(value.cell, value.node, value.axis)} - ${origin}`
          : origin;
      }
      case 'negate':
        return `-${this.operand(value.operand, PRODUCT)}`;
      case 'binary': {
        const level = PRECEDENCE[value.operator];
        const left = isNegative(value.left) ? this.print(value.left) : this.operand(value.left, level);
        const operator = level === SUM ? ` ${value.operator} ` : value.operator;
        return left + operator + this.operand(value.right, level + 1);
      }
      case 'call': {
        const [order] = value.operands;
        const operands = value.operands.map((operand) => this.print(operand));
        if (isBessel(value.name) && order.kind === 'number')
          return `${BESSEL_NAMES[value.name]}(${order.value}, ${operands[1]})`;
        const name = `${language === 'c++' ? 'std::' : ''}${LIBRARY_NAMES[value.name] ?? value.name}`;
        return CONDITIONS[value.name]?.(...operands) ?? `${name}(${operands.join(', ')})`;
      }
    }
  }

  private operand(value: Value, least: number): string {
    return precedence(value) < least ? `(${this.print(value)})` : this.print(value);
  }

  private index({ offset, terms }: Index): string {
    const parts = terms.map(({ stride, of }) => {
      if (typeof of === 'string') this.inputsRead.add(of);
      const text = typeof of === 'string' ? of : this.print(of);
      return stride === 1 ? text : `${stride}*${text}`;
    });
    return (offset || !parts.length ? [...parts, offset] : parts).join(' + ');
  }
}

function isNegative(value: Value): boolean {
  if (value.kind === 'binary') return PRECEDENCE[value.operator] === PRODUCT && isNegative(value.left);
  return value.kind === 'negate' || (value.kind === 'number' && value.value < 0);
}

function precedence(value: Value): number {
  if (isNegative(value) || value.kind === 'offset') return SUM;
  return value.kind === 'binary' ? PRECEDENCE[value.operator] : ATOM;
}
