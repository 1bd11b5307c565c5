/** The utility meshes of Firedrake. Their sides are numbered from 1: low x, high x, low y, and so on. */

import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { NdArray } from '../../language/modules/arrays/ndArray';
import type { Given } from '../../language/python/builtin';
import { attributesOf } from '../../language/python/methods';
import type { Value } from '../../language/python/protocol';
import { isTrue } from '../../language/python/value';
import type { Mesh } from '../../solver/api';
import { boundsOf, membersOfKind, type MeshGroup, midpointOf, verticesOfFacet } from '../../solver/mesh/mesh';
import { gridOf, meshInFile, MeshObject, readCounts, readDiagonal } from '../model/meshes';
import { readNumber } from '../python/arrays';
import { type Members, objectOf } from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';

function sidesOf(mesh: Mesh): MeshGroup[] {
  const [{ lower, upper }, boundary] = [boundsOf(mesh), membersOfKind(mesh, 'exterior facet')];
  return range(2 * mesh.dimension).map((side) => {
    const axis = side >> 1;
    const isOnSide = (facet: number): boolean =>
      Math.abs(midpointOf(mesh, verticesOfFacet(mesh, facet))[axis] - (side % 2 ? upper : lower)[axis]) <
      1e-10 * (upper[axis] - lower[axis]);
    return {
      name: String(side + 1),
      kind: 'exterior facet',
      tag: side + 1,
      members: boundary.filter(isOnSide),
    };
  });
}

/** The names are those of the numbers of cells, and of the far corner if it is not 1. */
function grid(given: Given, countNames: string, endNames = '', origin?: Point): Value {
  const counts = readCounts(given, ...countNames.split(' '));
  const ends = counts.map((_, axis) => (endNames ? readNumber(given, endNames.split(' ')[axis]) : 1));
  const hasBoxes = ['quadrilateral', 'hexahedral'].some((name) => isTrue(given.context, given.value(name)));
  const mesh = gridOf(counts, hasBoxes, readDiagonal(given, 'left'), [origin ?? counts.map(() => 0), ends]);
  return new MeshObject(given.context, { ...mesh, groups: sidesOf(mesh) });
}

const IN_2D = 'quadrilateral=False, diagonal="left", name=None';
const IN_3D = 'hexahedral=False, name=None';

export const MESH_NAMES: Members = {
  'UnitIntervalMesh(ncells, name=None)': (given) => grid(given, 'ncells'),
  'IntervalMesh(ncells, length_or_left, right=None, name=None)': (given) =>
    given.has('right')
      ? grid(given, 'ncells', 'right', [readNumber(given, 'length_or_left')])
      : grid(given, 'ncells', 'length_or_left'),
  [`UnitSquareMesh(nx, ny, ${IN_2D})`]: (given) => grid(given, 'nx ny'),
  [`SquareMesh(nx, ny, L, ${IN_2D})`]: (given) => grid(given, 'nx ny', 'L L'),
  [`RectangleMesh(nx, ny, Lx, Ly, originX=0.0, originY=0.0, ${IN_2D})`]: (given) =>
    grid(given, 'nx ny', 'Lx Ly', [readNumber(given, 'originX', 0), readNumber(given, 'originY', 0)]),
  [`UnitCubeMesh(nx, ny, nz, ${IN_3D})`]: (given) => grid(given, 'nx ny nz'),
  [`CubeMesh(nx, ny, nz, L, ${IN_3D})`]: (given) => grid(given, 'nx ny nz', 'L L L'),
  [`BoxMesh(nx, ny, nz, Lx, Ly, Lz, ${IN_3D})`]: (given) => grid(given, 'nx ny nz', 'Lx Ly Lz'),
  'Mesh(meshfile, name=None)': (given) => meshInFile(given.context, given.string('meshfile')),
};

export const meshAttributes = attributesOf<MeshObject>({
  comm: () => COMMUNICATOR,
  'num_cells()': ({ mesh }) => BigInt(mesh.cellCount),
  'num_vertices()': ({ mesh }) => BigInt(mesh.entityCounts[0]),
  'num_edges()': ({ mesh }) => BigInt(mesh.entityCounts[1]),
  'num_facets()': ({ mesh }) => BigInt(mesh.entityCounts[mesh.dimension - 1]),
  coordinates: (owner) => {
    const x = owner.coordinates();
    const data = (): Value =>
      x.view.shape[1] > 1 ? x : new NdArray({ ...x.view, shape: [x.length()], strides: [1] });
    return objectOf('the coordinates of a mesh', { dat: objectOf('data', { data, data_ro: data }) });
  },
});
