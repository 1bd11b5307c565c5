/** What DOLFINx expects of a kernel. */
import type { Convention, PlacedLeaf } from '../../compiler/convention';
import { blockOfVectors } from '../../diagnostics/catalogue/dolfinx';
import { fail } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import { basixCoordinateElement, basixElement } from './basix/basixElement';

export const DOLFINX_CONVENTION: Convention = {
  numbering: 'basix',
  leavesOf: (element) => placedLeaves(element, 0, 0),
  coordinateElement: basixCoordinateElement,
  // Neither cell lists its vertices in rising order, so each is told how it sees the facet.
  orientedSides: ({ cell }) => (cell === 'interval' ? [] : [0, 1]),
  transformsDofs: false,
  operator: '+=',
  repeatsUnnumberedTerms: false,
};

/** The components of a vector or a tensor are interleaved, node by node. The parts of a mixed element follow one another. */
function placedLeaves(element: Element, dofOffset: number, valueOffset: number): PlacedLeaf[] {
  if (element.kind === 'simple')
    return [{ element: basixElement(element), dofOffset, valueOffset, dofStride: 1 }];
  const { subElements, isBlocked } = element;
  if (isBlocked) {
    const [component] = subElements;
    if (component.kind === 'mixed' || component.valueShape.length > 0) return fail(blockOfVectors());
    const shared = { element: basixElement(component), dofStride: subElements.length };
    return subElements.map((_, k) => ({ ...shared, dofOffset: dofOffset + k, valueOffset: valueOffset + k }));
  }
  let [dofs, values] = [dofOffset, valueOffset];
  return subElements.flatMap((part) => {
    const leaves = placedLeaves(part, dofs, values);
    dofs += part.dimension;
    values += part.valueSize;
    return leaves;
  });
}
