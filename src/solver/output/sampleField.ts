import type { Point } from '../../cells/referenceCell';
import { toPhysical } from '../../runtime/cellGeometry';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { ViewData } from '../problemData';
import type { MeshFunction } from '../spaces/functionSpace';
import { degreeOf, type Sampler, samplersOf } from '../spaces/sample';
import { creasesOf } from './creases';
import { boundaryPatches, cellPatches, type Patch, slicePatches } from './patches';
import { subdivision } from './subdivision';

/** Curved fields are cut no finer than into so many pieces in all. */
const PIECE_LIMIT = 70_000;

/**
 * A field as segments in 1D, and triangles otherwise. No point is shared between cells, so jumps show, and a cell
 * is cut finely enough for its degree.
 */
export interface SampledField {
  readonly dimension: number;
  readonly componentCount: number;
  /** Three coordinates for each point. */
  readonly positions: Float32Array;
  /** By point, then component. */
  readonly values: Float32Array;
  /** The points of each segment or triangle. */
  readonly pieces: Uint32Array;
  /** Pairs of points along the edges of the cells; in 1D, their ends. */
  readonly edges: Uint32Array;
  /** Pairs of positions that outline the domain. */
  readonly creases: Float32Array;
}

/** Samples a field on its cells or, in 3D, on a slice or on the boundary. */
export function sampleField(f: MeshFunction, where: ViewData['slice'] | 'boundary'): SampledField {
  const { mesh, element } = f.space;
  const patches = patchesOf(mesh, where);
  // The length of a linear vector field is curved too.
  const degree = degreeOf(element) === 1 && element.valueSize > 1 ? 1.5 : degreeOf(element);
  const perDegree = mesh.dimension === 1 ? 8 : 3;
  const { points, cells, rim } = subdivision(
    Math.min(mesh.dimension, 2),
    degree,
    perDegree,
    patches.length,
    PIECE_LIMIT,
  );
  const rimWithoutDiagonal = rim.filter((point, k) => points[point][0] > 0 || points[rim[k ^ 1]][0] > 0);
  const positions = new Float32Array(3 * points.length * patches.length);
  const values = new Float32Array(element.valueSize * points.length * patches.length);
  const pieces = new Uint32Array(cells.length * patches.length);
  const edges: number[] = [];
  const samplerAt = samplersOf(f);
  const known = new Map<Patch['corners'], { inCell: Point[]; sampler: Sampler }>();
  patches.forEach(({ cell, corners, hasDiagonal }, k) => {
    const inCell = known.get(corners)?.inCell ?? points.map((point) => within(corners, point));
    const sampler = known.get(corners)?.sampler ?? samplerAt(inCell);
    if (mesh.dimension < 3 || where === 'boundary') known.set(corners, { inCell, sampler });
    const first = k * points.length;
    const geometry = geometryOf(mesh, cell);
    inCell.forEach((point, p) => positions.set(toPhysical(geometry, point), 3 * (first + p)));
    values.set(sampler(cell), first * element.valueSize);
    cells.forEach((point, place) => (pieces[k * cells.length + place] = first + point));
    for (const point of hasDiagonal ? rimWithoutDiagonal : rim) edges.push(first + point);
  });
  const { dimension } = mesh;
  return {
    dimension,
    componentCount: element.valueSize,
    positions,
    values,
    pieces,
    edges: new Uint32Array(edges),
    creases: creasesOf(mesh),
  };
}

function patchesOf(mesh: Mesh, where: ViewData['slice'] | 'boundary'): Patch[] {
  if (mesh.dimension < 3) return cellPatches(mesh);
  return where === 'boundary' ? boundaryPatches(mesh) : slicePatches(mesh, where);
}

function within([origin, ...others]: readonly Point[], point: Point): Point {
  return origin.map((x, axis) => others.reduce((sum, corner, k) => sum + point[k] * (corner[axis] - x), x));
}
