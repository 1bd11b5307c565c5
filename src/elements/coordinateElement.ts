import type { Domain } from '../cells/domain';
import { latticeSize } from '../cells/lattice';
import type { Point } from '../cells/referenceCell';
import { createElement } from './createElement';
import type { SimpleElement } from './element';

/** The element of each coordinate of x(X). Its dofs are the nodes of a cell, of which the vertices come first. */
export function coordinateElement(domain: Domain): SimpleElement {
  const { cell, degree } = domain;
  return createElement({ kind: 'family', family: 'Lagrange', cell, degree }, domain) as SimpleElement;
}

export function nodeCount({ cell, degree }: Domain): number {
  return latticeSize(cell, degree);
}

/** Where the nodes are on the reference cell. */
export function referenceNodes(domain: Domain): Point[] {
  return coordinateElement(domain).functionals.map(({ location }) => location);
}
