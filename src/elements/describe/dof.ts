import { sizeOf } from '../../common/shape';
import { type Element, type ElementSpec, type Functional, type Leaf, leavesOf } from '../element';
import type { PolynomialSpace } from '../polynomialSpace';

/** A dof of an element, traced to the simple element that it comes from. */
export interface Dof {
  readonly element: Element;
  readonly number: number;
  readonly leaf: Leaf;
  readonly functional: Functional;
}

export function dofOf(element: Element, number: number): Dof {
  const leaf = leavesOf(element).findLast(({ dofOffset }) => dofOffset <= number) as Leaf;
  return { element, number, leaf, functional: leaf.element.functionals[number - leaf.dofOffset] };
}

/** The span of a dof's basis function, in the components of its simple element. A quadrature element has none. */
export function basisFunctionOf({ number, leaf }: Dof): PolynomialSpace | undefined {
  if (leaf.element.rule) return undefined;
  const space = leaf.element.basis;
  return { ...space, basis: [space.basis[number - leaf.dofOffset]] };
}

/** The subscript of a component of the flattened value: 2 in a vector, and 1,0 in a matrix. */
export function componentSubscript(shape: readonly number[], component: number): string {
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  return shape.map((extent, axis) => Math.floor(component / strides[axis]) % extent).join();
}

/** The families, definitions and quadrature elements from which an element is made. */
export function definersOf(spec: ElementSpec): ElementSpec[] {
  return 'parts' in spec ? spec.parts.flatMap(definersOf) : [spec];
}
