import { type Point, referenceCell, type CellName } from '../../cells/referenceCell';
import type { IntegralKind } from '../../forms/loweredForm';
import { oppositeVertex } from '../../runtime/cellGeometry';
import type { TensorState } from './state';

/** Where the cells of an integral are. */
export interface Placement {
  readonly cell: CellName;
  /** What the user can move: the vertices of the first cell, then that of the second which the first lacks. */
  readonly points: readonly Point[];
  /** The vertices of each cell, as positions among the points. */
  readonly cells: readonly (readonly number[])[];
  /** The facet of each cell, unless the integral is over the cell. */
  readonly facets: readonly number[];
}

export function placementOf(
  state: Pick<TensorState, 'vertices' | 'neighbour' | 'facets'>,
  cell: CellName,
  kind: IntegralKind,
): Placement {
  const { dimension, vertices: reference } = referenceCell(cell);
  const fits = (point: Point): boolean => point.length === dimension;
  const vertices =
    state.vertices?.length === reference.length && state.vertices.every(fits) ? state.vertices : reference;
  const first = [...vertices.keys()];
  const facets = state.facets.map((facet) => Math.min(facet, dimension));
  if (kind !== 'interior facet') {
    return { cell, points: vertices, cells: [first], facets: kind === 'cell' ? [] : [facets[0]] };
  }
  // Both cells list the vertices of their facet in one order, as UFC requires.
  const apex = oppositeVertex(dimension, facets[0]);
  const shared = first.filter((vertex) => vertex !== apex);
  const second = shared.toSpliced(oppositeVertex(dimension, facets[1]), 0, vertices.length);
  const centre = centreOf(shared.map((vertex) => vertices[vertex]));
  const across = centre.map((x, axis) => 2 * x - vertices[apex][axis]);
  const neighbour = state.neighbour && fits(state.neighbour) ? state.neighbour : across;
  return { cell, points: [...vertices, neighbour], cells: [first, second], facets };
}

export function verticesOf({ points, cells }: Placement): Point[][] {
  return cells.map((cell) => cell.map((position) => points[position]));
}

/** The change of state that moves one of the points. */
export function moved({ points, cells }: Placement, position: number, to: Point): Partial<TensorState> {
  if (position === cells[0].length) return { neighbour: [...to] };
  return { vertices: cells[0].map((vertex) => [...(vertex === position ? to : points[vertex])]) };
}

/** "1", or with two cells "1⁺ 0⁻": the number of a point in each cell that has it. */
export function pointName({ cells }: Placement, position: number): string {
  if (cells.length === 1) return String(position);
  return cells
    .flatMap((cell, side) => (cell.includes(position) ? [cell.indexOf(position) + '⁺⁻'[side]] : []))
    .join(' ');
}

export function centreOf(points: readonly Point[]): number[] {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}
