/** What a target expects of its kernels. It is given before they are written, so nothing is converted at run time. */
import { type Domain, hasSortedVertices } from '../cells/domain';
import type { Numbering } from '../cells/referenceCell';
import { coordinateElement } from '../elements/coordinateElement';
import { type Element, type Leaf, leavesOf, type SimpleElement } from '../elements/element';
import type { Side } from '../forms/loweredForm';

/** A simple element in a larger one. Its dof k is dof `dofOffset + dofStride·k` of the whole. */
export interface PlacedLeaf extends Leaf {
  readonly dofStride: number;
}

export interface Convention {
  /** Of the vertices and the facets of a cell. */
  readonly numbering: Numbering;
  /** The simple parts of an element, each in the target's basis and at its place among the dofs. */
  leavesOf(element: Element): readonly PlacedLeaf[];
  /** The element whose dofs are the nodes of a cell. */
  coordinateElement(domain: Domain): SimpleElement;
  /** The sides of an interior facet for which the kernel is told the facet's orientation. */
  orientedSides(domain: Domain): readonly Side[];
  /** Whether kernels take and give dofs as the mesh defines them. If not, the caller transforms them. */
  readonly transformsDofs: boolean;
  /** Whether a kernel overwrites the tensor or adds to it. Only one that overwrites can transform dofs. */
  readonly operator: '=' | '+=';
  /**
   * Whether the kernel of a numbered subdomain also holds the terms that count everywhere. If not, the caller runs
   * the kernel `otherwise` on the whole mesh, and the numbered kernels add to it.
   */
  readonly repeatsUnnumberedTerms: boolean;
}

/** That of UFC, which the C kernels and the evaluators follow too. The '-' cell is oriented to match the '+' cell. */
export const UFC_CONVENTION: Convention = {
  numbering: 'ufc',
  leavesOf: (element) => leavesOf(element).map((leaf) => ({ dofStride: 1, ...leaf })),
  coordinateElement,
  orientedSides: (domain) => (hasSortedVertices(domain) || domain.cell === 'interval' ? [] : [1]),
  transformsDofs: true,
  operator: '=',
  repeatsUnnumberedTerms: true,
};

/** The leaf that holds a component of the flattened value. */
export function placedLeafOf(convention: Convention, element: Element, component: number): PlacedLeaf {
  return convention.leavesOf(element).findLast((leaf) => leaf.valueOffset <= component) as PlacedLeaf;
}
