import { isAffine } from '../../cells/domain';
import { isSimplex, type Polytope } from '../../cells/polytope';
import {
  type CellName,
  entityMap,
  type Point,
  pointOnEntity,
  referenceCell,
} from '../../cells/referenceCell';
import { range } from '../../common/shape';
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

/** Every cell of a mesh of one or two dimensions. */
export function cellPatches(mesh: Mesh): Patch[] {
  const simplices = simplicesOf(mesh.cell, referenceCell(mesh.cell).vertices);
  return range(mesh.cellCount).flatMap((cell) => simplices.map((corners) => ({ cell, corners })));
}

/** The boundary of a solid. */
export function boundaryPatches(mesh: Mesh): Patch[] {
  const reference = referenceCell(mesh.cell);
  const faces = reference.facets.map((_, index) => {
    const face = entityMap(reference, { dimension: 2, index });
    const { vertices } = referenceCell(face.shape as CellName);
    return simplicesOf(
      face.shape,
      vertices.map((vertex) => pointOnEntity(face, vertex)),
    );
  });
  return [...membersOfKind(mesh, 'exterior facet')].flatMap((facet) =>
    faces[mesh.localFacets[2 * facet]].map((corners) => ({ cell: mesh.facetCells[2 * facet], corners })),
  );
}

/**
 * The cut of a solid with a plane. One that runs along facets takes the cells above them. A cell that is not affine is
 * first cut into tetrahedra that nearly are.
 */
export function slicePatches(mesh: Mesh, { axis, position }: ViewData['slice']): Patch[] {
  const { lower, upper } = boundsOf(mesh);
  const level = lower[axis] + position * (upper[axis] - lower[axis]);
  const lowestAbove = position < 1 ? Number.MIN_VALUE : -1e-12 * (level - lower[axis]);
  const { points, cells } = subdivision(
    mesh.cell,
    isAffine(mesh.domain) ? 1 : SLICE_STEPS,
    SLICE_PIECES / mesh.cellCount,
  );
  const tetrahedra = cells.flatMap((small) => simplicesOf(mesh.cell, small));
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
