import { sizeOf } from '../common/shape';
import { shapeDoesNotFit } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { Element, MixedElement } from './element';

/** The product of some spaces: their dofs, and their components, come one element after another. */
export function mixedElement(
  subElements: readonly Element[],
  shape: readonly number[] | undefined,
  separate: boolean,
): MixedElement {
  const valueSize = subElements.reduce((size, part) => size + part.valueSize, 0);
  const valueShape = shape ?? [valueSize];
  const isWhole = valueShape.every((extent) => Number.isInteger(extent) && extent > 0);
  if (!isWhole || sizeOf(valueShape) !== valueSize) fail(shapeDoesNotFit(valueShape, valueSize));
  const parts = subElements.map((part) => part.spec);
  const areEqual = subElements.every(({ signature }) => signature === subElements[0].signature);
  return {
    kind: 'mixed',
    spec: {
      kind: 'mixed',
      parts,
      ...(valueShape.length === 1 ? {} : { shape: valueShape }),
      ...(separate && areEqual && { separate }),
    },
    signature: `MixedElement([${subElements.map((part) => part.signature).join(', ')}])`,
    domain: subElements[0].domain,
    cell: subElements[0].cell,
    dimension: subElements.reduce((dimension, part) => dimension + part.dimension, 0),
    valueShape,
    valueSize,
    subElements,
    isBlocked: areEqual && !separate,
  };
}
