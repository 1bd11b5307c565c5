import { Matrix, solve } from 'ml-matrix';
import { quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { cellDimension } from '../../cells/referenceCell';
import type { SimpleElement } from '../../elements/element';
import { tidy } from '../analysis/tidy';

/** M⁻¹B, with Mᵢⱼ = ∫ φᵢφⱼ on the target and Bᵢₖ = ∫ φᵢψₖ for one reference component ψ of the source. */
export function projectionMatrix(
  target: SimpleElement,
  source: SimpleElement,
  component: number,
): Float64Array {
  const dimension = cellDimension(target.cell);
  const exactFor = (element: SimpleElement): QuadratureRule =>
    element.rule ?? quadratureRule(dimension, target.degree + element.degree);

  function products(other: SimpleElement, otherComponent: number): Matrix {
    const { points, weights } = exactFor(other);
    const values = (element: SimpleElement, k: number): Matrix => {
      if (element.rule) return Matrix.eye(element.dimension);
      const table = element.tabulate(Array<number>(dimension).fill(0), points);
      const chosen = table.filter((_, position) => position % element.valueSize === k);
      return Matrix.from1DArray(points.length, element.dimension, chosen);
    };
    return values(target, 0)
      .mulColumnVector([...weights])
      .transpose()
      .mmul(values(other, otherComponent));
  }

  return tidy(Float64Array.from(solve(products(target, 0), products(source, component)).to1DArray()), 1);
}
