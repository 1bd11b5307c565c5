import { orientedCorners } from '../../cells/orientation';
import type { Point, Polytope } from '../../cells/polytope';
import type { ReferenceCell } from '../../cells/referenceCell';
import { difference, dot } from '../../common/vectors';
import { jacobianOf } from '../../elements/jacobian';
import { NUMBERS } from '../../elements/mapping';

/** Axes along a facet, and a last one along an edge that leaves it. Two cells are glued by matching their frames. */
export interface FacetFrame {
  readonly isRightHanded: boolean;
  /** The parameters of a point along the facet, and then its height above it, from 0 to 1. */
  coordinatesOf(point: Point): number[];
}

export function facetFrame(cell: ReferenceCell, facet: number, orientation: number): FacetFrame {
  const [first, ...ends] = orientedCorners(cell, { dimension: cell.dimension - 1, index: facet })[
    orientation
  ];
  const above = joinedTo(cell, first).filter((vertex) => !cell.facets[facet].includes(vertex));
  const origin = cell.vertices[first];
  const J = origin.map((x, axis) => [...ends, ...above].map((end) => cell.vertices[end][axis] - x));
  const { K, detJ } = jacobianOf(NUMBERS, J);
  return {
    isRightHanded: detJ > 0,
    coordinatesOf: (point) => K.map((row) => dot(row, difference(point, origin))),
  };
}

/** The vertices that share an edge with one. */
export function joinedTo(cell: ReferenceCell, vertex: number): number[] {
  return cell.entities[1].flatMap(([a, b]) => (a === vertex ? [b] : b === vertex ? [a] : []));
}

/** An orientation of an edge or a face, in words. */
export function orientationName(shape: Polytope, orientation: number): string {
  if (orientation === 0) return 'aligned';
  if (shape === 'interval') return 'reversed';
  const degrees = (orientation >> 1) * (shape === 'triangle' ? 120 : 90);
  return [degrees && `turned ${degrees}°`, orientation % 2 && 'mirrored'].filter(Boolean).join(', ');
}
