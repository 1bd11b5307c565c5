import { isAffine } from '../../cells/domain';
import { isSimplex, type Polytope, referenceCentroid } from '../../cells/polytope';
import {
  type CellName,
  entityMap,
  type Point,
  pointOnEntity,
  referenceCell,
} from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { centroid, combination, difference } from '../../common/vectors';
import { positionsAt } from '../mesh/cellMaps';
import { SIMPLICES_OF_BOX } from '../mesh/gridMesh';
import { boundsOf, type Mesh, membersOfKind, verticesOfCell } from '../mesh/mesh';
import type { ViewData } from '../problemData';
import { subdivision } from './subdivision';

/** To slice cells that are not affine, their edges are cut into so many steps, or the mesh into at most so many pieces. */
const SLICE_STEPS = 8;
const SLICE_PIECES = 50_000;

/** A segment or triangle to draw: its corners in the reference coordinates of a cell. */
export interface Patch {
  readonly cell: number;
  readonly corners: readonly Point[];
}

type Simplices = readonly (readonly Point[])[];

/** Every cell of a mesh of one or two dimensions, or the same simplices within each. */
export function cellPatches(
  mesh: Mesh,
  simplices: Simplices = simplicesOf(mesh.cell, referenceCell(mesh.cell).vertices),
): Patch[] {
  return range(mesh.cellCount).flatMap((cell) => simplices.map((corners) => ({ cell, corners })));
}

/** The simplices that fill a band inside the facets of a reference cell. At a depth of 1 the band reaches the centre. */
export function bandOf(cell: CellName, depth: number): Simplices {
  const centre = referenceCentroid(cell);
  return facetSimplices(cell)
    .flat()
    .flatMap((outer) => {
      if (depth === 1) return [[...outer, centre]];
      const inner = outer.map((corner) => combination(corner, [depth], [difference(centre, corner)]));
      return outer.map((_, k) => [...outer.slice(0, k + 1), ...inner.slice(k)]);
    });
}

/** Points of a simplex, moved a hair towards its middle. A function that jumps at its sides has its own values there. */
export function justInside(corners: readonly Point[], points: readonly Point[]): Point[] {
  const middle = centroid(corners);
  return points.map((point) => combination(point, [1e-9], [difference(middle, point)]));
}

/** The point of a simplex that has some reference coordinates. */
export function within([origin, ...others]: readonly Point[], point: Point): Point {
  return origin.map((x, axis) => others.reduce((sum, corner, k) => sum + point[k] * (corner[axis] - x), x));
}

function facetSimplices(cell: CellName): Simplices[] {
  const reference = referenceCell(cell);
  return reference.facets.map((_, index) => {
    const facet = entityMap(reference, { dimension: reference.dimension - 1, index });
    const vertices = facet.shape === 'point' ? [[]] : referenceCell(facet.shape).vertices;
    return simplicesOf(
      facet.shape,
      vertices.map((vertex) => pointOnEntity(facet, vertex)),
    );
  });
}

/** The boundary of a solid. */
export function boundaryPatches(mesh: Mesh): Patch[] {
  const faces = facetSimplices(mesh.cell);
  return [...membersOfKind(mesh, 'exterior facet')].flatMap((facet) =>
    faces[mesh.localFacets[2 * facet]].map((corners) => ({ cell: mesh.facetCells[2 * facet], corners })),
  );
}

/**
 * The cut of a solid with a plane. One that runs along facets takes the cells above them. A cell that is not affine is
 * first cut into tetrahedra that nearly are. If a band is given, only that is cut.
 */
export function slicePatches(mesh: Mesh, { axis, position }: ViewData['slice'], band?: Simplices): Patch[] {
  const { lower, upper } = boundsOf(mesh);
  const level = lower[axis] + position * (upper[axis] - lower[axis]);
  const lowestAbove = position < 1 ? Number.MIN_VALUE : -1e-12 * (level - lower[axis]);
  const { points, tetrahedra } = band
    ? { points: band.flat(), tetrahedra: band.map((corners, k) => corners.map((_, i) => 4 * k + i)) }
    : nearlyAffinePieces(mesh);
  const positionsOn = positionsAt(mesh, points);
  // A straight cell lies within the hull of its vertices, so most are ruled out cheaply.
  const isHigh = (vertex: number): boolean => mesh.coordinates[3 * vertex + axis] - level >= lowestAbove;
  const isClear = (cell: number): boolean =>
    mesh.domain.degree === 1 &&
    verticesOfCell(mesh, cell).every((vertex, _, [first]) => isHigh(vertex) === isHigh(first));
  const patches: Patch[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (isClear(cell)) continue;
    const heights = positionsOn(cell).map((x) => x[axis] - level);
    const isAbove = heights.map((height) => height >= lowestAbove);
    if (!isAbove.includes(!isAbove[0])) continue;
    for (const tetrahedron of tetrahedra) {
      const [above, below] = [true, false].map((side) => tetrahedron.filter((k) => isAbove[k] === side));
      const cuts = above.flatMap((a) =>
        below.map((b) => {
          const share = heights[b] / (heights[b] - heights[a]);
          return points[b].map((x, k) => x + share * (points[a][k] - x));
        }),
      );
      for (const corners of trianglesOfCut(cuts)) patches.push({ cell, corners });
    }
  }
  return patches;
}

function nearlyAffinePieces(mesh: Mesh): { points: readonly Point[]; tetrahedra: (readonly number[])[] } {
  const steps = isAffine(mesh.domain) ? 1 : SLICE_STEPS;
  const { points, cells } = subdivision(mesh.cell, steps, SLICE_PIECES / mesh.cellCount);
  return { points, tetrahedra: cells.flatMap((small) => simplicesOf(mesh.cell, small)) };
}

/** Of four cuts, the first and the last are opposite each other. Triangles without an area are left out. */
function trianglesOfCut(cuts: readonly Point[]): (readonly Point[])[] {
  const triangles = cuts.length === 4 ? [1, 2].map((k) => [cuts[0], cuts[k], cuts[3]]) : [cuts];
  const differ = (a: Point, b: Point): boolean => a.some((x, axis) => x !== b[axis]);
  return triangles.filter(([a, b, c]) => c && differ(a, b) && differ(b, c) && differ(a, c));
}

function simplicesOf<T>(shape: Polytope, vertices: readonly T[]): (readonly T[])[] {
  if (isSimplex(shape)) return [vertices];
  return SIMPLICES_OF_BOX[shape === 'hexahedron' ? 2 : 1].map((simplex) => simplex.map((k) => vertices[k]));
}
