/** Values as NumPy expressions: arithmetic that broadcasts, and `np.einsum` for sums and outer products. */
import type { Value } from '../../../compiler/kernel/kernel';
import { DEFAULT_PRECISION, EVERY_DIGIT } from '../../c-syntax/number';
import { float } from '../pythonText';
import { COMPARISONS, functionName } from './functions';
import type { Scope } from './scope';
import type { Axis } from './steps';
import { aligned, axesOf, CELLS, whole } from './subscripts';

/** How tightly an expression binds. A leading minus counts as a sum, so it never follows an operator. */
const [SUM, PRODUCT, ATOM] = [0, 1, 2];

interface Printed {
  readonly text: string;
  readonly binding: number;
}

interface Term {
  readonly isNegative: boolean;
  readonly value: Value;
}

/** Prints the values of one statement, which has these loops around it. */
export class Formulas {
  constructor(
    private readonly scope: Scope,
    private readonly loops: readonly Axis[],
    private readonly precision: number,
  ) {}

  /** Those along which a value varies, in the order of the loops, and then the cells. */
  axesOf(value: Value): string[] {
    const used = new Set(this.axesUnder(value));
    return [...this.loops.map(({ variable }) => variable), CELLS].filter((axis) => used.has(axis));
  }

  /**
   * The terms of a value, each but the first with its operator. They broadcast against the axes of `frame`, and are
   * summed over the loops that are not among those.
   */
  terms(value: Value, frame: readonly string[], summed: readonly Axis[] = []): string[] {
    return termsOf(value).map(({ isNegative, value: term }, position) => {
      const { factors, isNegated } = factorsOf(term);
      const isProduct = summed.length > 0 || this.isOuterProduct(term, factors);
      const sign = isNegative !== (isProduct && isNegated) ? '-' : '+';
      const text = isProduct
        ? this.contraction(factors, frame, summed)
        : this.operand(term, frame, position === 0 && sign === '+' ? SUM : PRODUCT);
      return position > 0 ? `${sign} ${text}` : sign === '-' ? `-${text}` : text;
    });
  }

  /** Broadcasting would need several `None`s to say the same. */
  private isOuterProduct(term: Value, factors: readonly Value[]): boolean {
    const axes = this.axesOf(term);
    return axes.length > 2 && factors.every((factor) => this.axesOf(factor).length < axes.length);
  }

  private contraction(factors: readonly Value[], frame: readonly string[], summed: readonly Axis[]): string {
    const operands = factors.map((factor) => {
      const selection = isLeaf(factor) ? this.scope.select(factor, this.loops) : undefined;
      return { factor, axes: selection ? axesOf(selection) : this.axesOf(factor) };
    });
    const arrays = operands.filter(({ axes }) => axes.length > 0);
    const isUsed = (axis: string): boolean => arrays.some(({ axes }) => axes.includes(axis));
    const scalars = [
      ...summed.flatMap(({ variable, count }) => (isUsed(variable) ? [] : [String(count)])),
      ...operands.flatMap(({ factor, axes }) => (axes.length ? [] : [this.operand(factor, [], ATOM)])),
    ];
    if (arrays.length === 0) return scalars.join('*');

    const kept = frame.filter(isUsed);
    const spell = (axes: readonly string[]): string => axes.map((axis) => this.letter(axis)).join('');
    const call = [
      `"${arrays.map(({ axes }) => spell(axes)).join(',')}->${spell(kept)}"`,
      ...arrays.map(({ factor, axes }) => this.print(factor, axes).text),
      // Only with this does NumPy hand a contraction to BLAS.
      ...(summed.length > 0 && arrays.length > 1 ? ['optimize=True'] : []),
    ];
    return [...scalars, aligned(whole(`np.einsum(${call.join(', ')})`, kept), frame)].join('*');
  }

  /** A loop keeps its own letter if it has one. */
  private letter(axis: string): string {
    if (axis === CELLS) return 'c';
    const names = this.loops.map(({ variable }) => variable);
    const isLetter = (name: string): boolean => /^[abd-z]$/.test(name);
    const spare = [...'ijklmnoprstuvwxyzabdefgh'].filter((letter) => !names.includes(letter));
    return isLetter(axis) ? axis : spare[names.filter((name) => !isLetter(name)).indexOf(axis)];
  }

  private operand(value: Value, frame: readonly string[], least: number): string {
    const { text, binding } = this.print(value, frame);
    return binding < least ? `(${text})` : text;
  }

  private print(value: Value, frame: readonly string[]): Printed {
    if (isLeaf(value)) return { text: aligned(this.scope.select(value, this.loops), frame), binding: ATOM };
    switch (value.kind) {
      case 'number': {
        const text = float(value.value, this.precision < DEFAULT_PRECISION ? this.precision : EVERY_DIGIT);
        return { text, binding: value.value < 0 ? SUM : ATOM };
      }
      case 'offset': {
        const at = (node: number): string => aligned(this.scope.coordinate(value.cell, node, value.axis));
        return { text: `${at(value.node)} - ${at(0)}`, binding: SUM };
      }
      case 'negate':
        return { text: `-${this.operand(value.operand, frame, PRODUCT)}`, binding: SUM };
      case 'binary': {
        const { operator, left, right } = value;
        const level = isSum(value) ? SUM : PRODUCT;
        const first = this.print(left, frame);
        const hasMinus = first.text.startsWith('-') && !isSum(left);
        const start = first.binding < level && !hasMinus ? `(${first.text})` : first.text;
        const text =
          start + (level === SUM ? ` ${operator} ` : operator) + this.operand(right, frame, level + 1);
        return { text, binding: hasMinus ? SUM : level };
      }
      case 'call': {
        const comparison = this.comparison(value, frame);
        if (comparison) return { text: `np.where(${comparison}, 1.0, 0.0)`, binding: ATOM };
        const operands = value.operands.map(
          (operand, k) =>
            (value.name === 'select' && k === 0 && this.comparison(operand, frame)) ||
            this.print(operand, frame).text,
        );
        return { text: `${functionName(value.name)}(${operands.join(', ')})`, binding: ATOM };
      }
    }
  }

  private comparison(value: Value, frame: readonly string[]): string | undefined {
    if (value.kind !== 'call' || !COMPARISONS[value.name]) return undefined;
    return value.operands.map((side) => this.print(side, frame).text).join(` ${COMPARISONS[value.name]} `);
  }

  private axesUnder(value: Value): string[] {
    if (isLeaf(value)) return axesOf(this.scope.select(value, this.loops));
    if (value.kind === 'number') return [];
    if (value.kind === 'offset') return [CELLS];
    if (value.kind === 'negate') return this.axesUnder(value.operand);
    const operands = value.kind === 'call' ? value.operands : [value.left, value.right];
    return operands.flatMap((operand) => this.axesUnder(operand));
  }
}

/** Whether it is read from an array, so that NumPy may give a view of that and no copy. */
export function isLeaf(value: Value): value is Parameters<Scope['select']>[0] {
  return ['variable', 'entry', 'dof', 'origin'].includes(value.kind);
}

function isSum(value: Value): boolean {
  return value.kind === 'binary' && (value.operator === '+' || value.operator === '-');
}

/** A sum in brackets stays one term, since rounding depends on the order. */
function termsOf(value: Value): Term[] {
  const terms: Term[] = [];
  let rest = value;
  for (; rest.kind === 'binary' && isSum(rest); rest = rest.left)
    terms.push({ isNegative: rest.operator === '-', value: rest.right });
  return [{ isNegative: false, value: rest }, ...terms.reverse()];
}

function factorsOf(value: Value): { factors: Value[]; isNegated: boolean } {
  if (value.kind === 'negate') {
    const { factors, isNegated } = factorsOf(value.operand);
    return { factors, isNegated: !isNegated };
  }
  if (value.kind === 'number')
    return { factors: [{ ...value, value: Math.abs(value.value) }], isNegated: value.value < 0 };
  if (value.kind !== 'binary' || value.operator !== '*') return { factors: [value], isNegated: false };
  const [left, right] = [value.left, value.right].map(factorsOf);
  return { factors: [...left.factors, ...right.factors], isNegated: left.isNegated !== right.isNegated };
}
