/**
 * Finds the sums that can be formed on the dofs, such as f − g or 1 − d. Two dofs that are close have an exact
 * difference, whereas two functions that are close at a point differ mostly by the rounding of their evaluation.
 */
import { range } from '../../common/shape';
import type { SimpleElement } from '../../elements/element';
import { isPointValue } from '../../elements/functional';
import type { PartialDerivative, Terminal } from '../../forms/loweredForm';
import { bottomUp, type Scalar } from '../../forms/scalar/scalar';
import type { Dofs } from './normalForm';

/** Each such sum is one more function to evaluate. Further ones are formed at the points, as they are written. */
export const MOST_DOF_SUMS = 64;

/** A derivative of a component of the function with these dofs. */
export interface FunctionPart extends PartialDerivative {
  readonly dofs: Dofs;
}

/** How an expression depends on the functions in it. */
export type Dependence =
  | { readonly kind: 'constant' | 'other' }
  /** It is a linear combination of functions of one element, all differentiated alike, with constant weights, and perhaps a constant. */
  | { readonly kind: 'linear'; readonly first: FunctionPart; readonly addsConstant: boolean };

const CONSTANT: Dependence = { kind: 'constant' };
const OTHER: Dependence = { kind: 'other' };

/** `ofTerminal` gives the function that a terminal is a part of, or whether it is constant on the cell. */
export function dependenceFinder(
  ofTerminal: (terminal: Terminal) => FunctionPart | boolean,
): (node: Scalar<Terminal>) => Dependence {
  return bottomUp<Terminal, Dependence>((node, operands) => {
    if (node.kind === 'terminal') {
      const first = ofTerminal(node.terminal);
      return first === true
        ? CONSTANT
        : first === false
          ? OTHER
          : { kind: 'linear', first, addsConstant: false };
    }
    if (operands.every((operand) => operand === CONSTANT)) return CONSTANT;
    const [a, b] = operands;
    if (node.kind === 'call') return OTHER;
    if (node.kind === 'divide') return b === CONSTANT ? a : OTHER;
    if (node.kind === 'multiply') return a === CONSTANT ? b : b === CONSTANT ? a : OTHER;
    const [linear, other] = a.kind === 'linear' ? [a, b] : [b, a];
    if (linear.kind !== 'linear' || other === OTHER) return OTHER;
    const fits = other.kind === 'linear' ? areAlike(linear.first, other.first) : takesConstants(linear.first);
    return fits
      ? { ...linear, addsConstant: linear.addsConstant || other.kind !== 'linear' || other.addsConstant }
      : OTHER;
  });
}

function areAlike(a: FunctionPart, b: FunctionPart): boolean {
  return (
    a.dofs.element.signature === b.dofs.element.signature &&
    a.component === b.component &&
    a.side === b.side &&
    String(a.derivative) === String(b.derivative)
  );
}

function takesConstants({ dofs, derivative }: FunctionPart): boolean {
  return derivative.length === 0 && isPartitionOfUnity(dofs.element);
}

const partitions = new WeakMap<SimpleElement, boolean>();

/** Whether the basis sums to one, so that adding a constant to each dof adds it to the function. */
function isPartitionOfUnity(element: SimpleElement): boolean {
  if (!partitions.has(element)) partitions.set(element, sumsToOne(element));
  return partitions.get(element) as boolean;
}

/** A polynomial that is one at two points of no special position is one everywhere. */
function sumsToOne(element: SimpleElement): boolean {
  if (element.mapping !== 'identity' || element.referenceSize > 1 || !element.functionals.every(isPointValue))
    return false;
  const axes = range(element.referenceCell.dimension);
  return [Math.PI, Math.E].every((irrational) => {
    const point = axes.map((axis) => 1 / (irrational + axis * Math.SQRT2));
    const values = element.tabulate(
      axes.map(() => 0),
      [point],
    );
    return Math.abs(values.reduce((sum, value) => sum + value) - 1) < 1e-11;
  });
}
