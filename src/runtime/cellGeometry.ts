/** The map x(X) from the reference cell to a physical one, in numbers. */
import { type Domain, domainName, isAffine } from '../cells/domain';
import { latticePoints } from '../cells/lattice';
import type { VertexNumbers } from '../cells/orientation';
import { facetShape, type Point, referenceCentroid } from '../cells/polytope';
import { entityMap, outwardNormal, pointOnEntity, referenceCell } from '../cells/referenceCell';
import { BoundedCache } from '../common/boundedCache';
import { range } from '../common/shape';
import { combination, cross, difference, dot, normalised } from '../common/vectors';
import { pointNotInCell } from '../diagnostics/catalogue/runtime';
import { fail } from '../diagnostics/diagnostic';
import { coordinateElement } from '../elements/coordinateElement';
import { jacobianOf } from '../elements/jacobian';
import { type Jacobian, NUMBERS } from '../elements/mapping';

export interface CellGeometry {
  readonly domain: Domain;
  /** The vertices, and then the further nodes of a curved cell, in the order of the coordinate element's dofs. */
  readonly nodes: readonly Point[];
  /** They orient its edges and faces. Without them, the vertices count as being in rising order. */
  readonly vertexNumbers?: VertexNumbers;
}

/** The map at one reference point, made ready for many cells. */
export interface MapAtPoint {
  position(cell: CellGeometry): number[];
  /** The columns of J. */
  tangents(cell: CellGeometry): number[][];
  /** |det J|, or on a manifold the factor by which lengths or areas grow. */
  volumeScale(cell: CellGeometry): number;
  jacobian(cell: CellGeometry): Jacobian<number>;
}

/** A cell is flat if it is thinner than this part of its diameter, or than the rounding of its coordinates. */
const FLAT = 1e-12;
const NEWTON_STEPS = 50;

const sampledMaps = new BoundedCache<MapAtPoint[]>(16);

export function mapAt(domain: Domain, point: Point): MapAtPoint {
  const element = coordinateElement(domain);
  const axes = range(point.length);
  const tabulate = (along: number): Float64Array =>
    element.tabulate(
      axes.map((axis) => Number(axis === along)),
      [point],
    );
  const weights = tabulate(-1);
  // Only the nodes of the entity that the point lies on take part, so that on a side such as y = 1 it is exactly there.
  const [base, ...others] = range(weights.length).filter((node) => Math.abs(weights[node]) > 1e-14);
  let slopes: Float64Array[] | undefined;
  const tangents = ({ nodes }: CellGeometry): number[][] => {
    slopes ??= axes.map((axis) => (isAffine(domain) ? tabulate(axis).map(Math.round) : tabulate(axis)));
    return slopes.map((slope) => {
      const tangent = nodes[0].slice();
      for (let i = 0; i < tangent.length; i++) {
        let sum = 0;
        for (let k = 1; k < nodes.length; k++) sum += slope[k] * (nodes[k][i] - nodes[0][i]);
        tangent[i] = sum;
      }
      return tangent;
    });
  };
  return {
    position({ nodes }) {
      const x = nodes[base].slice();
      for (const node of others) {
        for (let i = 0; i < x.length; i++) x[i] += weights[node] * (nodes[node][i] - nodes[base][i]);
      }
      return x;
    },
    tangents,
    volumeScale(cell) {
      const [a, b, c] = tangents(cell);
      if (!b) return Math.hypot(...a);
      if (a.length === 2) return Math.abs(a[0] * b[1] - a[1] * b[0]);
      return c ? Math.abs(dot(cross(a, b), c)) : Math.hypot(...cross(a, b));
    },
    jacobian(cell) {
      const columns = tangents(cell);
      return jacobianOf(
        NUMBERS,
        columns[0].map((_, i) => columns.map((column) => column[i])),
      );
    },
  };
}

export function toPhysical(cell: CellGeometry, point: Point): number[] {
  return mapAt(cell.domain, point).position(cell);
}

/** By Newton's method, which on an affine cell needs one step. Off a manifold, it finds the nearest point. */
export function toReference(cell: CellGeometry, x: Point): Point {
  const [origin] = cell.nodes;
  const moved = { ...cell, nodes: cell.nodes.map((node) => difference(node, origin)) };
  let point = referenceCentroid(cell.domain.cell);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const map = mapAt(cell.domain, point);
    const defect = difference(difference(x, origin), map.position(moved));
    const change = map.jacobian(moved).K.map((row) => dot(row, defect));
    point = point.map((X, axis) => X + change[axis]);
    if (isAffine(cell.domain) || Math.hypot(...change) < 1e-13) return point;
  }
  return fail(pointNotInCell());
}

/** The largest distance between two vertices. */
export function meshSize({ domain, nodes }: CellGeometry): number {
  let squared = 0;
  for (let v = 1; v < referenceCell(domain.cell).vertices.length; v++) {
    for (let u = 0; u < v; u++)
      squared = Math.max(
        squared,
        nodes[v].reduce((sum, x, axis) => sum + (x - nodes[u][axis]) ** 2, 0),
      );
  }
  return Math.sqrt(squared);
}

/** The outward unit normal at a reference point of a facet, by default its middle. */
export function facetNormal(cell: CellGeometry, facet: number, point?: Point): number[] {
  const reference = referenceCell(cell.domain.cell);
  const onFacet = entityMap(reference, { dimension: reference.dimension - 1, index: facet });
  const map = isAffine(cell.domain)
    ? mapsOverCell(cell.domain)[0]
    : mapAt(cell.domain, point ?? pointOnEntity(onFacet, referenceCentroid(facetShape(reference.name))));
  const { K } = map.jacobian(cell);
  return normalised(
    combination(
      K[0].map(() => 0),
      outwardNormal(reference, facet),
      K,
    ),
  );
}

/**
 * What is wrong with a cell, if anything. A flat one has no volume to speak of at its centre, whatever its size, or a
 * coordinate that is not finite. In a folded one, det J changes its sign somewhere on a lattice of points.
 */
export function faultOf(cell: CellGeometry): 'flat' | 'folded' | undefined {
  const [centre, ...others] = mapsOverCell(cell.domain);
  const { K, detJ } = centre.jacobian(cell);
  const diameter = meshSize(cell);
  const rounding = 4 * Number.EPSILON * Math.max(...cell.nodes[0].map(Math.abs));
  if (!(Math.abs(detJ) > (FLAT * diameter + rounding) * diameter ** (K.length - 1))) return 'flat';
  return others.some((map) => !(determinantRatio(map.jacobian(cell).J, K) > -FLAT)) ? 'folded' : undefined;
}

/** det(K J) is the ratio of det J to its value where K was taken, and has a sign on manifolds too. */
export function determinantRatio(J: Jacobian<number>['J'], K: Jacobian<number>['K']): number {
  const zero = K.map(() => 0);
  const product = K.map((row) => combination(zero, row, J));
  return jacobianOf(NUMBERS, product).detJ;
}

/** At the centre and then, unless J is constant, on a lattice. */
function mapsOverCell(domain: Domain): MapAtPoint[] {
  return sampledMaps.get(domainName(domain), () => {
    const steps = domain.degree * (referenceCell(domain.cell).dimension < 3 ? 3 : 2);
    const points = [
      referenceCentroid(domain.cell),
      ...(isAffine(domain) ? [] : latticePoints(domain.cell, steps)),
    ];
    return points.map((point) => mapAt(domain, point));
  });
}
