/** Finds the cells that hold a point, through a grid of buckets. */

import { isManifold } from '../../cells/domain';
import { outwardNormal, type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { difference, distance, dot } from '../../common/vectors';
import { CompileError } from '../../diagnostics/diagnostic';
import { meshSize, toPhysical, toReference } from '../../runtime/cellGeometry';
import { boundsOf, geometryOf, type Mesh } from '../mesh/mesh';
import { untilMoved } from './movingNodes';

export interface Location {
  readonly cell: number;
  /** On the reference cell. */
  readonly point: Point;
}

/** How far outside its reference cell a point may be, for rounding. */
const SLACK = 1e-10;

/** Every cell that holds a point, in rising order. */
export function cellsAt(mesh: Mesh, x: Point): Location[] {
  return candidatesIn(mesh)(x).flatMap((cell) => {
    const point = pointIn(mesh, cell, x);
    return point ? [{ cell, point }] : [];
  });
}

function pointIn(mesh: Mesh, cell: number, x: Point): Point | undefined {
  const [geometry, reference] = [geometryOf(mesh, cell), referenceCell(mesh.cell)];
  try {
    const point = toReference(geometry, x);
    const isInside = reference.facets.every(
      ([vertex], facet) =>
        dot(outwardNormal(reference, facet), difference(point, reference.vertices[vertex])) <= SLACK,
    );
    const isOff =
      isManifold(mesh.domain) && distance(toPhysical(geometry, point), x) > SLACK * meshSize(geometry);
    return isInside && !isOff ? point : undefined;
  } catch (error) {
    // Far from a curved cell, its map has no inverse.
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

const candidatesIn = untilMoved(
  (mesh: Mesh) => mesh,
  (mesh): ((x: Point) => number[]) => {
    const { coordinates, cellNodes, cellCount, domain } = mesh;
    const { lower, upper } = boundsOf(mesh);
    const [axes, nodeCount] = [lower.length, cellNodes.length / cellCount];
    const side = Math.ceil((cellCount / 8) ** (1 / axes));
    const stepAt = (x: number, axis: number): number =>
      Math.max(
        0,
        Math.min(side - 1, Math.floor((side * (x - lower[axis])) / (upper[axis] - lower[axis] || 1))),
      );
    // A curved cell may bulge past its nodes.
    const margin = domain.degree > 1 ? 0.25 : 10 * SLACK;
    const boxes = new Float64Array(2 * axes * cellCount);
    const buckets = range(side ** axes).map((): number[] => []);
    const enter = (cell: number, axis: number, bucket: number): void => {
      if (axis === axes) return void buckets[bucket].push(cell);
      const at = 2 * (cell * axes + axis);
      for (let step = stepAt(boxes[at], axis), last = stepAt(boxes[at + 1], axis); step <= last; step++)
        enter(cell, axis + 1, bucket * side + step);
    };
    for (let cell = 0; cell < cellCount; cell++) {
      for (let axis = 0; axis < axes; axis++) {
        let [low, high] = [Infinity, -Infinity];
        for (let k = cell * nodeCount; k < (cell + 1) * nodeCount; k++) {
          low = Math.min(low, coordinates[cellNodes[k] * axes + axis]);
          high = Math.max(high, coordinates[cellNodes[k] * axes + axis]);
        }
        boxes[2 * (cell * axes + axis)] = low - margin * (high - low);
        boxes[2 * (cell * axes + axis) + 1] = high + margin * (high - low);
      }
      enter(cell, 0, 0);
    }
    return (x) =>
      (buckets[x.reduce((bucket, c, axis) => bucket * side + stepAt(c, axis), 0)] ?? []).filter((cell) =>
        x.every(
          (c, axis) => c >= boxes[2 * (cell * axes + axis)] && c <= boxes[2 * (cell * axes + axis) + 1],
        ),
      );
  },
);
