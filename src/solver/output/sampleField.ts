import { isAffine } from '../../cells/domain';
import type { CellName, Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { referenceNodes } from '../../elements/coordinateElement';
import { leavesOf } from '../../elements/element';
import { nodeWeights, positionsAt } from '../mesh/cellMaps';
import type { Mesh } from '../mesh/mesh';
import { facetsAt } from '../mesh/referenceFacets';
import type { ViewData } from '../problemData';
import type { MeshFunction } from '../spaces/functionSpace';
import { degreeOf, samplersOf } from '../spaces/sample';
import { hasTrace } from '../spaces/traces';
import { creasesOf } from './creases';
import {
  bandOf,
  boundaryPatches,
  cellPatches,
  justInside,
  type Patch,
  slicePatches,
  within,
} from './patches';
import type { SampledField } from './sampledField';
import { type Subdivision, subdivision } from './subdivision';

/** Curved fields are cut no finer than into so many pieces in all. */
const PIECE_LIMIT = 70_000;
/** A trace is drawn in a band that goes this share of the way from each facet to the centre of the cell. */
const BAND_DEPTH = 0.3;

export type { SampledField };

/** Gives the positions and the values at some reference points of a cell. */
type PointSampler = (cell: number) => { positions: readonly Point[]; values: ArrayLike<number> };

/** Samples a field on its cells or, in a solid, on a slice or on the boundary. */
export function sampleField(f: MeshFunction, where: ViewData['slice'] | 'boundary'): SampledField {
  const { mesh, element } = f.space;
  const isTrace = hasTrace(element);
  const patches = patchesOf(mesh, where, isTrace);
  const shape = mesh.dimension === 1 ? 'interval' : 'triangle';
  const { points, cells, rim } = subdivision(shape, stepsFor(f), PIECE_LIMIT / Math.max(1, patches.length));
  const piecePoints = cells.flat();
  const rimOfSides = sidesOf(shape, { points, rim });
  const positions = new Float32Array(3 * points.length * patches.length);
  const values = new Float32Array(element.valueSize * points.length * patches.length);
  const pieces = new Uint32Array(piecePoints.length * patches.length);
  const edges: number[] = [];
  // The patches of a slice all differ, and the others repeat from cell to cell.
  const isSlice = mesh.dimension === 3 && where !== 'boundary';
  const samplerAt = isSlice && !isTrace ? interpolatingSamplers(f) : exactSamplers(f);
  const pointsOf = (corners: readonly Point[]): Point[] => {
    const own = points.map((point) => within(corners, point));
    return isTrace ? justInside(corners, own) : own;
  };
  const known = new Map<Patch['corners'], { sampler: PointSampler; outline: number[] }>();
  patches.forEach(({ cell, corners }, k) => {
    const prepared = known.get(corners) ?? {
      sampler: samplerAt(pointsOf(corners)),
      outline: outerSides(mesh.cell, corners).flatMap((side) => rimOfSides[side]),
    };
    if (!isSlice) known.set(corners, prepared);
    const first = k * points.length;
    const samples = prepared.sampler(cell);
    samples.positions.forEach((position, p) => positions.set(position, 3 * (first + p)));
    values.set(samples.values, first * element.valueSize);
    piecePoints.forEach((point, place) => (pieces[k * piecePoints.length + place] = first + point));
    for (const point of prepared.outline) edges.push(first + point);
  });
  return {
    dimension: mesh.dimension,
    geometricDimension: mesh.domain.geometricDimension,
    componentCount: element.valueSize,
    tensorShape: element.valueShape.length > 1 ? element.valueShape : undefined,
    positions,
    values,
    pieces,
    edges: new Uint32Array(edges),
    creases: creasesOf(mesh),
  };
}

/** How many pieces along an edge make the field and the cell look smooth. */
function stepsFor({ space: { mesh, element } }: MeshFunction): number {
  const degree = Math.max(degreeOf(element), mesh.domain.degree);
  // The length of a linear vector field is curved too, and so is a bilinear function.
  const isBent = (degreeOf(element) === 1 && element.valueSize > 1) || !isAffine(mesh.domain);
  return degree > 1 || isBent ? (mesh.dimension === 1 ? 8 : 3) * Math.max(degree, 1.5) : 1;
}

/** For each corner of a patch, the points of the rim on the side that faces it. */
function sidesOf(shape: CellName, { points, rim }: Pick<Subdivision, 'points' | 'rim'>): number[][] {
  const facets = shape === 'interval' ? [1, 0] : [0, 1, 2];
  return facets.map((facet) =>
    rim.filter((ends) => ends.every((end) => facetsAt(shape, points[end]) & (1 << facet))).flat(),
  );
}

/** The sides of a patch, by the corners that they face, at which it leaves its cell. The others only cut the cell up. */
function outerSides(cell: CellName, corners: readonly Point[]): number[] {
  const facets = corners.map((corner) => facetsAt(cell, corner));
  return range(corners.length).filter(
    (opposite) => facets.reduce((shared, own, k) => shared & (k === opposite ? ~own : own), -1) !== 0,
  );
}

function exactSamplers(f: MeshFunction): (points: readonly Point[]) => PointSampler {
  const samplerAt = samplersOf(f);
  return (points) => {
    const [positionsOn, valuesOn] = [positionsAt(f.space.mesh, points), samplerAt(points)];
    return (cell) => ({ positions: positionsOn(cell), values: valuesOn(cell) });
  };
}

/**
 * Cheap to prepare for new points, since it interpolates between the nodes of a Lagrange element. That is exact unless a
 * Piola map varies over the cell, for which it takes two degrees more.
 */
function interpolatingSamplers(f: MeshFunction): (points: readonly Point[]) => PointSampler {
  const { mesh, element } = f.space;
  const size = element.valueSize;
  const varies =
    !isAffine(mesh.domain) && leavesOf(element).some((leaf) => leaf.element.mapping !== 'identity');
  const degree = Math.max(degreeOf(element) + (varies ? 2 : 0), mesh.domain.degree);
  const atNodes = exactSamplers(f)(referenceNodes({ ...mesh.domain, degree }));
  let last: { cell: number; samples: ReturnType<PointSampler> } | undefined;
  return (points) => (cell) => {
    if (last?.cell !== cell) last = { cell, samples: atNodes(cell) };
    const { samples } = last;
    const values = new Float64Array(points.length * size);
    const positions = nodeWeights(mesh.cell, degree, points).map((weights, p) => {
      const position = [0, 0, 0];
      for (let node = 0; node < weights.length; node++) {
        for (let axis = 0; axis < 3; axis++) position[axis] += weights[node] * samples.positions[node][axis];
        for (let k = 0; k < size; k++)
          values[p * size + k] += weights[node] * samples.values[node * size + k];
      }
      return position;
    });
    return { positions, values };
  };
}

function patchesOf(mesh: Mesh, where: ViewData['slice'] | 'boundary', isTrace: boolean): Patch[] {
  const band = isTrace ? bandOf(mesh.cell, BAND_DEPTH) : undefined;
  if (mesh.dimension < 3) return cellPatches(mesh, band);
  return where === 'boundary' ? boundaryPatches(mesh) : slicePatches(mesh, where, band);
}
