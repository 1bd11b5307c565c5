import { cellDimension, factorDegrees } from '../../cells/polytope';
import type { SimpleElement } from '../../elements/element';
import type { Side } from '../../forms/loweredForm';

export interface BasisPart {
  readonly weight: number;
  readonly component: number;
  /** The order along each reference axis. */
  readonly derivative: readonly number[];
}

/**
 * One scalar polynomial for each dof of an element: a derivative of a component of its reference basis,
 * or a combination of these, such as a divergence.
 */
export interface Basis {
  readonly element: SimpleElement;
  readonly side: Side;
  readonly parts: readonly BasisPart[];
  /** In total on a simplex, and in each variable on a box. */
  readonly degrees: readonly number[];
  /** The highest of those. It is negative if the derivatives make it vanish. */
  readonly degree: number;
  /** Equal for bases with equal values. */
  readonly key: string;
}

export function basisOf(element: SimpleElement, side: Side, parts: readonly BasisPart[]): Basis {
  const orders = parts.map(({ derivative }) => factorDegrees(element.cell, derivative));
  const degrees = orders[0].map(
    (_, factor) => element.degree - Math.min(...orders.map((order) => order[factor])),
  );
  const described = parts.map(({ weight, component, derivative }) => `${weight}*${component}d${derivative}`);
  return {
    element,
    side,
    parts,
    degrees,
    degree: Math.min(...degrees) < 0 ? -1 : Math.max(...degrees),
    key: `${element.signature}${side}:${described}`,
  };
}

/** One component of the reference basis of an element. */
export function componentBasis(element: SimpleElement, side: Side, component: number): Basis {
  const derivative = Array<number>(cellDimension(element.cell)).fill(0);
  return basisOf(element, side, [{ weight: 1, component, derivative }]);
}

export function differentiated({ element, side, parts }: Basis, axis: number): Basis {
  const raised = parts.map((part) => ({
    ...part,
    derivative: part.derivative.with(axis, part.derivative[axis] + 1),
  }));
  return basisOf(element, side, raised);
}

/** `_dXY` for ∂²/∂X∂Y. */
export function derivativeSuffix(derivative: readonly number[]): string {
  const axes = derivative.map((order, axis) => 'XYZ'[axis].repeat(order)).join('');
  return axes && `_d${axes}`;
}

/** The end of an identifier for something made of this basis: its component and derivative. */
export function basisSuffix({ element, parts }: Basis): string {
  const suffix = ({ component, derivative }: BasisPart): string =>
    (element.referenceSize > 1 ? `_${component}` : '') + derivativeSuffix(derivative);
  return parts.slice(0, 3).map(suffix).join('');
}
