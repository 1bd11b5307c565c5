import type { CellName, Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import type { Element } from '../../elements/element';
import { toReference } from '../cellGeometry';
import { interpolator } from '../interpolator';
import { mappedBasis } from '../mappedBasis';
import { checkedCell, checkLength, checkNumber } from './checks';

/** The vertices of a cell, and then the further nodes of a curved one. */
export type Vertices = readonly Point[];

/** A function of a physical point, which gives a number or a flat vector. */
export type PointFunction = (x: Point) => number | ArrayLike<number>;

/** The counterpart of `ufc::finite_element`. */
export interface JitElement {
  readonly signature: string;
  readonly cell: CellName;
  readonly spaceDimension: number;
  readonly valueShape: readonly number[];
  /** Empty unless the element is mixed. */
  readonly subElements: readonly JitElement[];
  /** Every basis function at a physical point, or its derivatives of an order: by dof, component, then direction. */
  evaluateBasis(x: Point, cell: Vertices, order?: number, vertexNumbers?: readonly number[]): Float64Array;
  /** The dofs of the interpolant of a function. */
  evaluateDofs(f: PointFunction, cell: Vertices, vertexNumbers?: readonly number[]): Float64Array;
}

/** There are dⁿ derivatives of order n. */
const HIGHEST_ORDER = 6;

export function jitElement(element: Element): JitElement {
  const { signature, dimension, valueShape, valueSize } = element;
  return {
    signature,
    cell: element.cell,
    spaceDimension: dimension,
    valueShape,
    subElements: element.kind === 'mixed' ? element.subElements.map(jitElement) : [],
    evaluateBasis(x, vertices, order = 0, vertexNumbers) {
      const cell = checkedCell(element.domain, vertices, vertexNumbers);
      checkLength('The point', x, element.domain.geometricDimension, 'coordinates');
      checkNumber('order of derivative', order, HIGHEST_ORDER + 1);
      const combine = mappedBasis(element, [toReference(cell, x)], order);
      const unit = (dof: number): Float64Array => new Float64Array(dimension).fill(1, dof, dof + 1);
      return Float64Array.from(range(dimension).flatMap((dof) => [...combine(cell, unit(dof))]));
    },
    evaluateDofs: (f, vertices, vertexNumbers) =>
      interpolator(element).dofsOf(checkedCell(element.domain, vertices, vertexNumbers), (x) => {
        const value = f(x);
        const components = typeof value === 'number' ? [value] : value;
        checkLength('The value of the function', components, valueSize, 'components');
        return components;
      }),
  };
}
