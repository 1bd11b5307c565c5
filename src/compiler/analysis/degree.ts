/** The degree of an integrand in the reference coordinates, from which its quadrature rule is chosen. */
import { isSimplex } from '../../cells/polytope';
import { bottomUp } from '../../forms/scalar/scalar';
import type { Basis } from '../pullback/basis';
import { isCellConstant, type Node, type Unknown } from '../pullback/normalForm';

/** In rising order of difficulty. A term that divides only by geometry, such as det J, is nearly a polynomial on any good cell. */
export const SMOOTHNESS = { polynomial: 0, rationalInGeometry: 1, other: 2 } as const;

export interface Degree {
  readonly smoothness: number;
  /** Of a polynomial, its degree at most: in total on a simplex, and in each variable on a box. Empty for a constant. */
  readonly degrees: readonly number[];
  /** What UFL would estimate. It serves for all that is no polynomial. */
  readonly estimate: number;
  /** How many products of dofs its longest monomial expands into. */
  readonly dofProducts: number;
}

const CONSTANT: Degree = { smoothness: SMOOTHNESS.polynomial, degrees: [], estimate: 0, dofProducts: 1 };

/** Functions that are pieced together from their operands, and so have their degree. */
const PIECEWISE = new Set(['abs', 'sign', 'min', 'max', 'less', 'lessOrEqual', 'equal']);

/** On a box UFL lets no derivative lower the degree, as it leaves the other variables alone. */
export function degreeOfBasis({ element, degrees, degree }: Basis): Degree {
  const estimate = isSimplex(element.cell) ? degree : element.degree;
  return { smoothness: SMOOTHNESS.polynomial, degrees, estimate, dofProducts: 1 };
}

export function degreeOfProduct(a: Degree, b: Degree): Degree {
  return {
    smoothness: Math.max(a.smoothness, b.smoothness),
    degrees: a.degrees.length ? a.degrees.map((degree, k) => degree + (b.degrees[k] ?? 0)) : b.degrees,
    estimate: a.estimate + b.estimate,
    dofProducts: a.dofProducts * b.dofProducts,
  };
}

/** In the estimates a quotient counts as a product, a smooth function adds two, and J and K count for nothing. */
export function degreeEstimator(): (node: Node) => Degree {
  const isGeometry = geometryFinder();
  const degreeOf: (node: Node) => Degree = bottomUp<Unknown, Degree>((node, operands) => {
    if (isCellConstant(node)) return CONSTANT;
    const [a, b] = operands;
    if (node.kind === 'terminal') {
      const unknown = node.terminal;
      if (unknown.kind === 'field') {
        const degree = { ...degreeOfBasis(unknown.basis), dofProducts: unknown.basis.element.dimension };
        return unknown.dofs.isGeometry ? { ...degree, estimate: 0 } : degree;
      }
      if (unknown.kind !== 'named') return CONSTANT;
      return {
        ...(unknown.magnitudeOf ? degreeOf(unknown.magnitudeOf.value) : a),
        estimate: unknown.estimate ?? 0,
      };
    }
    const atLeast = (degree: Degree, culprit: Node): Degree => {
      const smoothness = isGeometry(culprit) ? SMOOTHNESS.rationalInGeometry : SMOOTHNESS.other;
      return isCellConstant(culprit)
        ? degree
        : { ...degree, smoothness: Math.max(degree.smoothness, smoothness) };
    };
    if (node.kind === 'multiply') return degreeOfProduct(a, b);
    if (node.kind === 'divide') return atLeast(degreeOfProduct(a, b), node.operands[1]);
    if (node.kind !== 'call') return highest(operands);
    if (node.name === 'select') return atLeast(highest(operands.slice(1)), node.operands[0]);
    const degree = atLeast(highest(operands), node);
    return PIECEWISE.has(node.name) ? degree : { ...degree, estimate: degree.estimate + 2 };
  });
  return degreeOf;
}

/** Whether all that varies in an expression comes from the derivatives of x(X). */
export function geometryFinder(): (node: Node) => boolean {
  return bottomUp<Unknown, boolean>((node, operands) =>
    node.kind === 'terminal' && node.terminal.kind === 'field'
      ? Boolean(node.terminal.dofs.isGeometry)
      : operands.every(Boolean),
  );
}

function highest(all: readonly Degree[]): Degree {
  return all.reduce((a, b) => ({
    smoothness: Math.max(a.smoothness, b.smoothness),
    degrees: a.degrees.length ? a.degrees.map((degree, k) => Math.max(degree, b.degrees[k] ?? 0)) : b.degrees,
    estimate: Math.max(a.estimate, b.estimate),
    dofProducts: Math.max(a.dofProducts, b.dofProducts),
  }));
}
