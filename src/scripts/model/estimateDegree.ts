/** UFL's estimate of the degree of an integrand, which decides the rule wherever no rule is exact. */

import { isAffine } from '../../cells/domain';
import { cellDimension, isSimplex } from '../../cells/polytope';
import { type Element, leavesOf } from '../../elements/element';
import { QUANTITIES } from '../../forms/geometry';
import type { LoweredForm, Terminal } from '../../forms/loweredForm';
import { bottomUp, type Scalar } from '../../forms/scalar/scalar';

export interface Estimate {
  readonly degree: number;
  /** Whether it may vary within a cell. A choice between two constants does, and has degree 0. */
  readonly varies: boolean;
  /** If so, the estimate is at least its true degree, and every rule of that degree gives the same. */
  readonly isPolynomial: boolean;
}

/** What a function that is no polynomial adds to the degree of its argument. */
const EXTRA = 2;

export function degreeEstimator(form: LoweredForm): (integrand: Scalar<Terminal>) => Estimate {
  const ofIntegrand = bottomUp<Terminal, Estimate>((node, operands) => {
    if (node.kind === 'terminal') {
      const degree = degreeOfTerminal(form, node.terminal);
      return { degree, varies: degree > 0, isPolynomial: true };
    }
    const varies = operands.some((each) => each.varies);
    const isRough =
      node.kind === 'divide'
        ? operands[1].varies
        : node.kind === 'call' && varies && wholeExponent(node) === undefined;
    return {
      degree: degreeOfNode(
        node,
        operands.map(({ degree }) => degree),
      ),
      varies,
      isPolynomial: !isRough && operands.every(({ isPolynomial }) => isPolynomial),
    };
  });
  if (isAffine(form.domain)) return ofIntegrand;
  const { cell, degree } = form.domain;
  const ofDeterminant = cellDimension(cell) * (degree - Number(isSimplex(cell)));
  return (integrand) => ({
    degree: ofIntegrand(integrand).degree + ofDeterminant,
    varies: true,
    isPolynomial: false,
  });
}

function degreeOfTerminal({ domain, ...form }: LoweredForm, terminal: Terminal): number {
  const highest = (element: Element): number =>
    Math.max(...leavesOf(element).map((leaf) => leaf.element.degree));
  if (terminal.kind === 'geometry')
    return terminal.quantity === 'coordinate' || (QUANTITIES[terminal.quantity].isField && !isAffine(domain))
      ? domain.degree
      : 0;
  if (terminal.kind === 'average') return 0;
  // Each part of a mixed function counts with the highest degree of all, and on a box a derivative lowers nothing.
  const { element } =
    terminal.kind === 'argument'
      ? form.arguments[terminal.index]
      : form.coefficients[(terminal.expansion as { index: number }).index];
  return Math.max(0, highest(element) - (isSimplex(domain.cell) ? terminal.derivative.length : 0));
}

function wholeExponent(node: Scalar<Terminal>): number | undefined {
  const exponent = node.kind === 'call' && node.name === 'pow' ? node.operands[1] : undefined;
  return exponent?.kind === 'number' && Number.isInteger(exponent.value) && exponent.value >= 0
    ? exponent.value
    : undefined;
}

function degreeOfNode(node: Scalar<Terminal>, [a = 0, b = 0, c = 0]: readonly number[]): number {
  if (node.kind === 'multiply' || node.kind === 'divide') return a + b;
  if (node.kind !== 'call') return Math.max(a, b);
  switch (node.name) {
    case 'pow': {
      const exponent = wholeExponent(node);
      return exponent === undefined ? a + EXTRA : a * exponent;
    }
    case 'abs':
    case 'min':
    case 'max':
      return Math.max(a, b);
    case 'select':
      return Math.max(b, c);
    case 'sign':
    case 'less':
    case 'lessOrEqual':
    case 'equal':
      return 0;
    default:
      return Math.max(a, b) && Math.max(a, b) + EXTRA;
  }
}
