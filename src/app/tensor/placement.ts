import { type Domain, domainName, hasSortedVertices, isAffine, isManifold } from '../../cells/domain';
import { orientationCount } from '../../cells/orientation';
import { facetShape } from '../../cells/polytope';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { centroid, combination, difference } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';
import type { IntegralKind } from '../../forms/loweredForm';
import { type CellGeometry, toPhysical } from '../../runtime/cellGeometry';
import { type FacetFrame, facetFrame, joinedTo } from '../cells/facetFrame';
import type { TensorState } from './state';

/** Where the cells of an integral are. */
export interface Placement {
  readonly domain: Domain;
  /** What the user can move: the nodes of the first cell, then those of the second which the first lacks. */
  readonly points: readonly Point[];
  /** The nodes of each cell, as positions among the points. */
  readonly cells: readonly (readonly number[])[];
  readonly kind: IntegralKind;
  /** The facet or vertex of each cell, unless the integral is over the cell. */
  readonly facets: readonly number[];
  /** That in which the second cell sees the facet, if there is a choice. */
  readonly orientation?: number;
}

export type Arrangement = Pick<TensorState, 'domain' | 'vertices' | 'neighbour' | 'facets' | 'orientation'>;

export function placementOf(state: Arrangement, domain: Domain, kind: IntegralKind): Placement {
  const cell = referenceCell(domain.cell);
  const reference = referenceNodes(domain);
  const fitting = (stored: readonly Point[] | null, count: number): readonly Point[] | undefined =>
    state.domain === storedName(domain) &&
    stored?.length === count &&
    stored.every(({ length }) => length === domain.geometricDimension)
      ? stored
      : undefined;
  const nodes =
    fitting(state.vertices, reference.length) ??
    reference.map((node) => range(domain.geometricDimension).map((axis) => node[axis] ?? 0));
  const first = [...nodes.keys()];
  const choices = kind === 'vertex' ? cell.vertices : cell.facets;
  const facets = state.facets.map((facet) => Math.min(facet, choices.length - 1));
  if (kind !== 'interior facet')
    return { domain, kind, points: nodes, cells: [first], facets: kind === 'cell' ? [] : [facets[0]] };

  // The second cell has a twin of each node of the first that is off the facet. Its own numbering changes none of them.
  const plus = facetFrame(cell, facets[0], 0);
  const orientation = chosenOrientation(state, domain, plus, facets[1]);
  const minus = facetFrame(cell, facets[1], orientation ?? 0);
  const latticeIndex = (frame: FacetFrame, node: Point): number[] =>
    frame.coordinatesOf(node).map((x) => Math.round(x * domain.degree));
  const indices = reference.map((node) => latticeIndex(plus, node));
  const offFacet = first.filter((node) => indices[node].at(-1) !== 0);
  const second = reference.map((node) => {
    const twin = indices.map(String).indexOf(String(latticeIndex(minus, node)));
    return offFacet.includes(twin) ? nodes.length + offFacet.indexOf(twin) : twin;
  });
  const across = straightNeighbour({ domain, nodes }, facets[0]);
  const others =
    fitting(pointsOf(state.neighbour), offFacet.length) ??
    offFacet.map((node) => tidied(toPhysical(across, reference[node])));
  return { domain, kind, points: [...nodes, ...others], cells: [first, second], facets, orientation };
}

/** Sorted simplices have no choice. Otherwise, unless the user says, the second cell is no mirror image of the first. */
function chosenOrientation(
  state: Arrangement,
  domain: Domain,
  plus: FacetFrame,
  facet: number,
): number | undefined {
  const count = orientationCount(facetShape(domain.cell));
  if (hasSortedVertices(domain) || count === 1) return undefined;
  if (state.orientation !== undefined && state.orientation < count) return state.orientation;
  return Number(facetFrame(referenceCell(domain.cell), facet, 0).isRightHanded === plus.isRightHanded);
}

/** A cell with straight edges on the other side of a facet, and as deep as the given one. */
function straightNeighbour({ domain, nodes }: CellGeometry, facet: number): CellGeometry {
  const cell = referenceCell(domain.cell);
  const centreOf = (vertices: readonly number[]): Point => centroid(vertices.map((vertex) => nodes[vertex]));
  const all = [...cell.vertices.keys()];
  const isShared = (vertex: number): boolean => cell.facets[facet].includes(vertex);
  const depth = difference(centreOf(all.filter(isShared)), centreOf(all.filter((v) => !isShared(v))));
  const vertices = all.map((vertex) =>
    isShared(vertex)
      ? nodes[vertex]
      : combination(centreOf(joinedTo(cell, vertex).filter(isShared)), [1], [depth]),
  );
  return { domain: { ...domain, degree: 1 }, nodes: vertices };
}

/** The vertices of a plain simplex are told apart by their number, so they are stored without a name. */
function storedName(domain: Domain): string | undefined {
  return isAffine(domain) && !isManifold(domain) ? undefined : domainName(domain);
}

function pointsOf(neighbour: TensorState['neighbour']): readonly Point[] | null {
  return typeof neighbour?.[0] === 'number' ? [neighbour as Point] : (neighbour as Point[] | null);
}

/** Without the last digits, which are rounding. */
function tidied(point: Point): number[] {
  return point.map((x) => Number(x.toPrecision(15)));
}

export function geometriesOf({ domain, points, cells }: Placement): CellGeometry[] {
  const vertexCount = referenceCell(domain.cell).vertices.length;
  return cells.map((cell) => ({
    domain,
    nodes: cell.map((position) => points[position]),
    vertexNumbers: cell.slice(0, vertexCount),
  }));
}

export function isVertex({ domain, cells }: Placement, position: number): boolean {
  const vertexCount = referenceCell(domain.cell).vertices.length;
  return cells.some((cell) => cell.slice(0, vertexCount).includes(position));
}

/** The change of state that moves one of the points. A vertex takes further nodes along, so that edges keep their bulge. */
export function moved(
  state: Arrangement,
  placement: Placement,
  position: number,
  to: Point,
): Partial<TensorState> {
  const { domain, points, cells } = placement;
  const shift = difference(to, points[position]);
  const next = points.map((point) => [...point]);
  geometriesOf(placement).forEach(({ vertexNumbers = [] }, side) => {
    const shifts = Array.from(vertexNumbers, (vertex) => shift.map((x) => (vertex === position ? x : 0)));
    referenceNodes(domain).forEach((node, k) => {
      const share = toPhysical({ domain: { ...domain, degree: 1 }, nodes: shifts }, node);
      if (share.some(Boolean))
        next[cells[side][k]] = tidied(combination(points[cells[side][k]], [1], [share]));
    });
  });
  next[position] = [...to];

  const count = cells[0].length;
  const isFresh = state.domain !== storedName(domain);
  const kept = isFresh ? { domain: storedName(domain), vertices: null, neighbour: null } : {};
  const others = next.slice(count);
  const neighbour = others.length === 1 ? others[0] : others;
  if (position >= count) return { ...kept, neighbour };
  const isNeighbourPlaced =
    !isFresh && others.length > 0 && pointsOf(state.neighbour)?.length === others.length;
  return {
    ...kept,
    vertices: next.slice(0, count),
    ...(isNeighbourPlaced && domain.degree > 1 && { neighbour }),
  };
}

/** "1", or with two cells "1⁺ 0⁻": the number of a point in each cell that has it. */
export function pointName({ cells }: Placement, position: number): string {
  if (cells.length === 1) return String(position);
  return cells
    .flatMap((cell, side) => (cell.includes(position) ? [cell.indexOf(position) + '⁺⁻'[side]] : []))
    .join(' ');
}
