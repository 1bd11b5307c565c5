import { quadratureRule } from '../../cells/quadrature';
import type { Point } from '../../cells/referenceCell';
import type { SimpleElement } from '../../elements/element';
import { addScaled, type Matrix, solve, zeroMatrix } from '../../elements/matrix';
import { tidy } from '../analysis/tidy';

/** M⁻¹B, with Mᵢⱼ = ∫ φᵢφⱼ on the target and Bᵢₖ = ∫ φᵢψₖ for one reference component ψ of the source. */
export function projectionMatrix(
  target: SimpleElement,
  source: SimpleElement,
  component: number,
): Float64Array {
  function products(other: SimpleElement, otherComponent: number): Matrix {
    const { points, weights } = other.rule ?? quadratureRule(target.cell, target.degree + other.degree);
    const [left, right] = [valuesAt(points, target, 0), valuesAt(points, other, otherComponent)];
    const sums = zeroMatrix(target.dimension, other.dimension);
    weights.forEach((weight, q) => sums.forEach((row, i) => addScaled(row, weight * left[q][i], right[q])));
    return sums;
  }

  const rows = solve(products(target, 0), products(source, component));
  return tidy(Float64Array.from(rows.flatMap((row) => [...row])), 1);
}

/** By point, then dof. A quadrature element is only asked at the points of its own rule. */
function valuesAt(points: readonly Point[], element: SimpleElement, component: number): Matrix {
  const { dimension, referenceSize, rule } = element;
  const table = rule
    ? undefined
    : element.tabulate(
        points[0].map(() => 0),
        points,
      );
  return zeroMatrix(points.length, dimension).map((row, q) =>
    row.map((_, dof) =>
      table ? table[(q * dimension + dof) * referenceSize + component] : Number(dof === q),
    ),
  );
}
