import type { Point } from '../../../cells/referenceCell';
import { centroid, distance } from '../../../common/vectors';
import type { SampledField } from '../../../solver/output/sampleField';

export interface GridArrow {
  readonly position: Point;
  readonly vector: Point;
}

/** The values of a flat field at the points of a square grid in its plane, which has the axes `across` and `up`. */
export function arrowGrid(
  field: SampledField,
  [across, up]: readonly number[],
  corner: Point,
  spacing: number,
): GridArrow[] {
  const { positions, values, pieces, componentCount } = field;
  const arrows = new Map<string, GridArrow>();
  const onGrid = (point: number, axis: number): number =>
    (positions[3 * point + axis] - corner[axis]) / spacing - 0.5;
  for (let first = 0; first < pieces.length; first += 3) {
    const points = [pieces[first], pieces[first + 1], pieces[first + 2]];
    const [xs, ys] = [points.map((point) => onGrid(point, across)), points.map((point) => onGrid(point, up))];
    for (let i = Math.ceil(Math.min(...xs) - SLACK); i <= Math.max(...xs) + SLACK; i++) {
      for (let j = Math.ceil(Math.min(...ys) - SLACK); j <= Math.max(...ys) + SLACK; j++) {
        const weights = barycentric(xs, ys, i, j);
        if (!weights.every((weight) => weight >= -SLACK)) continue;
        const blend = (data: Float32Array, width: number): number[] =>
          Array.from({ length: width }, (_, k) =>
            points.reduce((sum, point, p) => sum + weights[p] * data[width * point + k], 0),
          );
        arrows.set(`${i} ${j}`, { position: blend(positions, 3), vector: blend(values, componentCount) });
      }
    }
  }
  return [...arrows.values()];
}

/** No more pieces than this are tried as the place of an arrow. */
const MOST_CANDIDATES = 4000;

/** The values of a field on a curve or a surface, at middles of its pieces that are at least `spacing` apart. */
export function spreadArrows(field: SampledField, spacing: number): GridArrow[] {
  const { positions, values, pieces, componentCount } = field;
  const corners = field.dimension === 1 ? 2 : 3;
  const step = corners * Math.ceil(pieces.length / corners / MOST_CANDIDATES);
  const arrows: GridArrow[] = [];
  for (let first = 0; first < pieces.length; first += step) {
    const middle = (data: Float32Array, width: number): Point =>
      centroid(
        Array.from(pieces.subarray(first, first + corners), (point) => [
          ...data.subarray(width * point, width * (point + 1)),
        ]),
      );
    const position = middle(positions, 3);
    if (!arrows.findLast((arrow) => distance(arrow.position, position) < spacing))
      arrows.push({ position, vector: middle(values, componentCount) });
  }
  return arrows;
}

/** A point of the grid on an edge must not slip between two triangles by rounding. */
const SLACK = 1e-4;

function barycentric(xs: readonly number[], ys: readonly number[], x: number, y: number): number[] {
  const areas = [0, 1, 2].map((k) => {
    const [a, b] = [(k + 1) % 3, (k + 2) % 3];
    return (xs[a] - x) * (ys[b] - y) - (xs[b] - x) * (ys[a] - y);
  });
  return areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
}
