/** The cells, facets, edges and vertices of a mesh, one by one. */

import { quadratureRule } from '../../cells/quadrature';
import type { Point } from '../../cells/referenceCell';
import { cross, difference, distance } from '../../common/vectors';
import type { Given } from '../../language/python/builtin';
import { Stream } from '../../language/python/iteration';
import { attributesOf } from '../../language/python/methods';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { facetNormal, meshSize } from '../../runtime/cellGeometry';
import { cellsAt, verticesOfEntities } from '../../solver/api';
import { weightsOnCells } from '../../solver/mesh/cellMaps';
import {
  entitiesPerCell,
  geometryOf,
  kindOfFacet,
  type Mesh,
  midpointOf,
  NO_CELL,
  pointOf,
} from '../../solver/mesh/mesh';
import { pointOn } from '../model/coefficients';
import { type MeshObject, readMesh } from '../model/meshes';
import { floatArray, readPosition, wholeArray } from '../python/arrays';
import { type Members, refuse } from '../python/objects';
import { PointObject, readPoint } from './point';

export class EntityObject implements PyObject {
  readonly noun = 'an entity of a mesh';

  constructor(
    readonly owner: MeshObject,
    readonly dimension: number,
    readonly index: number,
  ) {}

  repr(): string {
    return `<Mesh entity ${this.index} of topological dimension ${this.dimension}>`;
  }

  attributes(context: Context): Attributes {
    return entityAttributes(context, this);
  }

  vertices(): number[] {
    return verticesOfEntities(this.owner.mesh, this.dimension)(this.index);
  }

  points(): Point[] {
    return this.vertices().map((vertex) => pointOf(this.owner.mesh, vertex));
  }

  /** The mesh, for something that only a cell, or only a facet, can do. */
  meshOf(kind: 'cell' | 'facet'): Mesh {
    const { mesh } = this.owner;
    return this.dimension === mesh.dimension - Number(kind === 'facet')
      ? mesh
      : refuse(`Asking this of what is no ${kind}`);
  }

  /** Its vertices, the entities of a cell, or the cells of a facet. */
  incident(dimension: number): number[] {
    const { mesh } = this.owner;
    if (dimension === 0) return this.vertices();
    if (dimension > this.dimension && dimension === mesh.dimension)
      return [...this.meshOf('facet').facetCells.subarray(2 * this.index, 2 * this.index + 2)].filter(
        (cell) => cell !== NO_CELL,
      );
    const count = entitiesPerCell(this.meshOf('cell'), dimension);
    return [...mesh.cellEntities[dimension].subarray(this.index * count, (this.index + 1) * count)];
  }
}

function measureOf(entity: EntityObject): number {
  const { mesh } = entity.owner;
  if (entity.dimension === mesh.dimension)
    return weightsOnCells(
      mesh,
      quadratureRule(mesh.cell, 2),
    )(entity.index).reduce((sum, weight) => sum + weight, 0);
  const [a, b, c, more] = entity.points();
  if (!b || more) refuse('The size of this entity');
  return c ? Math.hypot(...cross(difference(b, a), difference(c, a))) / 2 : distance(a, b);
}

/** That of a facet, or of one of the facets of a cell. */
function normalOf(entity: EntityObject, given: Given): PointObject {
  if (given.has('facet')) {
    const mesh = entity.meshOf('cell');
    const facet = readPosition(given, 'facet', entitiesPerCell(mesh, mesh.dimension - 1));
    return new PointObject(facetNormal(geometryOf(mesh, entity.index), facet));
  }
  const mesh = entity.meshOf('facet');
  return new PointObject(
    facetNormal(geometryOf(mesh, mesh.facetCells[2 * entity.index]), mesh.localFacets[2 * entity.index]),
  );
}

const midpoint = (entity: EntityObject): PointObject =>
  new PointObject(midpointOf(entity.owner.mesh, entity.vertices()));

const entityAttributes = attributesOf<EntityObject>({
  'index()': ({ index }) => BigInt(index),
  'global_index()': ({ index }) => BigInt(index),
  'dim()': ({ dimension }) => BigInt(dimension),
  'mesh()': ({ owner }) => owner,
  'midpoint()': midpoint,
  'point()': midpoint,
  'x(i)': (entity, given) => midpoint(entity).x[readPosition(given, 'i', 3)],
  'volume()': measureOf,
  'area()': measureOf,
  'length()': measureOf,
  'h()': (entity) => meshSize(geometryOf(entity.meshOf('cell'), entity.index)),
  'exterior()': (entity) => kindOfFacet(entity.meshOf('facet'), entity.index) === 'exterior facet',
  'normal(facet=None)': normalOf,
  'entities(dim)': (entity, given) =>
    wholeArray(given.context, entity.incident(readPosition(given, 'dim', entity.owner.mesh.dimension + 1))),
  'get_vertex_coordinates()': (entity, { context }) => floatArray(context, entity.points().flat()),
  'contains(point)': (entity, given) => {
    const mesh = entity.meshOf('cell');
    return cellsAt(mesh, pointOn(mesh, readPoint(given, 'point'))).some(({ cell }) => cell === entity.index);
  },
});

function* entitiesOf(given: Given, dimensionIn: (mesh: Mesh) => number): Generator<Value> {
  const within = given.value('mesh');
  const owner = within instanceof EntityObject ? within.owner : readMesh(given, 'mesh');
  const dimension = dimensionIn(owner.mesh);
  if (dimension > owner.mesh.dimension) given.refuse('mesh', `a mesh of dimension ${dimension} or more`);
  const some = within instanceof EntityObject ? within.incident(dimension) : undefined;
  for (let k = 0; k < (some?.length ?? owner.mesh.entityCounts[dimension]); k++)
    yield new EntityObject(owner, dimension, some?.[k] ?? k);
}

export const DIMENSIONS: Record<string, (mesh: Mesh) => number> = {
  Cell: (mesh) => mesh.dimension,
  Facet: (mesh) => mesh.dimension - 1,
  Face: () => 2,
  Edge: () => 1,
  Vertex: () => 0,
};

export function pluralOf(kind: string): string {
  return kind === 'Vertex' ? 'vertices' : `${kind.toLowerCase()}s`;
}

export const ENTITY_NAMES: Members = Object.fromEntries(
  Object.entries(DIMENSIONS).flatMap(([kind, dimensionIn]) => [
    [`${pluralOf(kind)}(mesh)`, (given: Given) => new Stream(entitiesOf(given, dimensionIn))],
    [
      `${kind}(mesh, index)`,
      (given: Given) => {
        const owner = readMesh(given, 'mesh');
        const dimension = dimensionIn(owner.mesh);
        return new EntityObject(
          owner,
          dimension,
          readPosition(given, 'index', owner.mesh.entityCounts[dimension] ?? 0),
        );
      },
    ],
  ]),
);
