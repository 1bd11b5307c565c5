import { bottomUp } from '../../forms/scalar/scalar';
import { isCellConstant, type Node, type Unknown } from '../pullback/normalForm';

export interface Degree {
  /** Of a polynomial, its degree in X at most; of anything else, an estimate. */
  readonly degree: number;
  readonly isPolynomial: boolean;
  /** How many products of dofs its longest monomial expands into. */
  readonly width: number;
}

const CONSTANT: Degree = { degree: 0, isPolynomial: true, width: 1 };

/** Functions that are pieced together from their operands, and so have their degree. */
const PIECEWISE = new Set(['abs', 'sign', 'min', 'max', 'less', 'lessOrEqual', 'equal']);

/** The estimates are UFL's: a quotient counts as a product, and a smooth function adds two. */
export function degreeEstimator(): (node: Node) => Degree {
  return bottomUp<Unknown, Degree>((node, operands) => {
    if (isCellConstant(node)) return CONSTANT;
    if (node.kind === 'terminal' && node.terminal.kind === 'field') {
      const { degree, element } = node.terminal.basis;
      return { degree, isPolynomial: true, width: element.dimension };
    }
    const [a, b] = operands;
    if (node.kind === 'multiply' || node.kind === 'divide') {
      const isPolynomial = a.isPolynomial && (node.kind === 'divide' ? b === CONSTANT : b.isPolynomial);
      return { degree: a.degree + b.degree, isPolynomial, width: a.width * b.width };
    }
    if (node.kind !== 'call') return highest(operands);
    if (node.name === 'select') {
      const branches = highest(operands.slice(1));
      return { ...branches, isPolynomial: branches.isPolynomial && a === CONSTANT };
    }
    const { degree, width } = highest(operands);
    return { degree: PIECEWISE.has(node.name) ? degree : degree + 2, isPolynomial: false, width };
  });
}

function highest(degrees: readonly Degree[]): Degree {
  return {
    degree: Math.max(...degrees.map(({ degree }) => degree)),
    isPolynomial: degrees.every(({ isPolynomial }) => isPolynomial),
    width: Math.max(...degrees.map(({ width }) => width)),
  };
}
