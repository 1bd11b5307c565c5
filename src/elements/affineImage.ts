/** An element on an affine cell, in numbers. It serves to ask what happens between neighbours, without a kernel. */
import type { Point } from '../cells/referenceCell';
import { range } from '../common/shape';
import { combination, dot, normalised } from '../common/vectors';
import type { SimpleElement } from './element';
import { outerProduct, partialTerms, type PhysicalFunctional, vectorOf } from './functional';
import { type Jacobian, NUMBERS, pushForward } from './mapping';
import { addScaled, type Matrix, zeroMatrix } from './matrix';

/** For each point, a row over the mapped basis: its component along a flat tensor, differentiated along some physical vectors. */
export function tabulateImage(
  element: Pick<SimpleElement, 'dimension' | 'referenceSize' | 'mapping' | 'tabulate'>,
  jacobian: Jacobian<number>,
  points: readonly Point[],
  component: readonly number[],
  derivatives: readonly Point[],
  tabulate = (orders: readonly number[]): Float64Array => element.tabulate(orders, points),
): Matrix {
  const { dimension, referenceSize: size } = element;
  const { scale, matrix } = pushForward(NUMBERS, element.mapping, size, jacobian);
  const weights = combination(
    range(size).map(() => 0),
    component,
    matrix,
  );
  const along = derivatives.map((vector) => jacobian.K.map((row) => dot(row, vector)));
  const rows = zeroMatrix(points.length, dimension);
  for (const { orders, factor } of partialTerms(jacobian.K.length, along)) {
    const table = tabulate(orders);
    rows.forEach((row, p) =>
      weights.forEach((weight, c) => {
        for (let j = 0; j < dimension; j++)
          row[j] += scale * factor * weight * table[(p * dimension + j) * size + c];
      }),
    );
  }
  return rows;
}

/** A physical functional of each mapped basis function. Its tangents are those that `image` makes of the reference ones. */
export function applyPhysical(
  element: SimpleElement,
  jacobian: Jacobian<number>,
  points: readonly Point[],
  { weights, components, derivatives }: PhysicalFunctional,
  image = (tangent: Point): Point => jacobian.J.map((row) => dot(row, tangent)),
): Float64Array {
  const component = outerProduct(components.map((direction) => vectorOf(direction, image)));
  const along = derivatives.map((direction) => normalised(vectorOf(direction, image)));
  const row = new Float64Array(element.dimension);
  tabulateImage(element, jacobian, points, component, along).forEach((values, p) =>
    addScaled(row, weights[p], values),
  );
  return row;
}
