/** Meshes, and the numbers that mark their parts, as objects of Python. */

import type { Domain } from '../../cells/domain';
import type { CellName, Point } from '../../cells/referenceCell';
import { fileNotAdded } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { dimensionOfKind } from '../../forms/loweredForm';
import { domainOf, MeshValue } from '../../language/dialects/cellValues';
import type { NdArray } from '../../language/modules/arrays/ndArray';
import type { Given } from '../../language/python/builtin';
import type { Context, PyObject, Value } from '../../language/python/protocol';
import { isInteger } from '../../language/python/value';
import { boxMesh, type Diagonal, type Mesh, nodesMoved } from '../../solver/api';
import { readGmsh } from '../../solver/gmsh/readGmsh';
import { arrayOver } from '../python/arrays';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';

const BY_DOMAIN = new WeakMap<Domain, MeshObject>();

/** Each has a `Domain` object of its own, by which a coordinate, a normal or a measure leads back to it. */
export class MeshObject extends MeshValue {
  constructor(
    context: Context,
    readonly mesh: Mesh,
  ) {
    super({ ...mesh.domain });
    BY_DOMAIN.set(this.domain, this);
    scriptOf(context).allocate(mesh.coordinates.length + 2 * mesh.cellNodes.length);
  }

  setAttribute(context: Context, name: string, value: Value): boolean {
    return scriptOf(context).library?.setAttribute?.(context, this, name, value) ?? false;
  }

  /** Writing into them moves the mesh. */
  coordinates(): NdArray {
    const { coordinates, domain } = this.mesh;
    const axes = domain.geometricDimension;
    return arrayOver(coordinates, [coordinates.length / axes, axes], () => nodesMoved(this.mesh));
  }
}

export function meshOn(domain: Domain | undefined): MeshObject | undefined {
  return domain && BY_DOMAIN.get(domain);
}

export function readMesh(given: Given, name: string): MeshObject {
  return meshOn(domainOf(given.value(name))) ?? given.refuse(name, 'a mesh');
}

/** The numbers of cells along the axes: several arguments, or one list. */
export function readCounts(given: Given, ...names: string[]): number[] {
  return names.flatMap((name) =>
    (isInteger(given.value(name)) || names.length > 1 ? [given.value(name)] : given.items(name)).map(
      (count) =>
        isInteger(count) && Number(count) > 0
          ? Number(count)
          : given.refuse(name, 'a positive whole number of cells'),
    ),
  );
}

const DIAGONALS: readonly Diagonal[] = ['right', 'left', 'crossed', 'right/left', 'left/right'];

export function readDiagonal(given: Given, fallback: Diagonal): Diagonal {
  const word = given.has('diagonal') ? given.string('diagonal').replace('_', '/') : fallback;
  return (
    DIAGONALS.find((each) => each === word) ?? given.refuse('diagonal', '`"right"`, `"left"` or `"crossed"`')
  );
}

const [SIMPLICES, BOXES]: CellName[][] = [
  ['interval', 'triangle', 'tetrahedron'],
  ['interval', 'quadrilateral', 'hexahedron'],
];

/** The box between two opposite corners, by default the unit one. `cell` is a name, or whether the cells are boxes. */
export function gridOf(
  counts: readonly number[],
  cell: Value,
  diagonal: Diagonal,
  [p, q]: readonly Point[] = [counts.map(() => 0), counts.map(() => 1)],
): Mesh {
  const [simplex, box] = [SIMPLICES[counts.length - 1], BOXES[counts.length - 1]];
  const name = cell === true || cell === box ? box : !cell || cell === simplex ? simplex : undefined;
  if (!name || counts.some((_, axis) => !(Math.abs(p[axis] - q[axis]) > 0)))
    refuse(
      'A grid of this shape',
      'Give two opposite corners, a number of cells for each axis, and a cell of that dimension.',
    );
  const [lower, upper] = [Math.min, Math.max].map((pick) => counts.map((_, axis) => pick(p[axis], q[axis])));
  return boxMesh(name, lower, upper, counts, diagonal);
}

/** The mesh in a Gmsh file that was added to the script. */
export function meshInFile(context: Context, name: string): MeshObject {
  const script = scriptOf(context);
  if (!/\.msh$/i.test(name))
    refuse(`Reading \`${name}\``, 'Meshes are read from Gmsh files, which end in `.msh`.');
  const bytes = script.options.files?.get(name.replace(/^\.\//, '')) ?? fail(fileNotAdded(name));
  const { mesh, notes } = readGmsh(bytes);
  // Such a note says that the mesh is not the one in the file, which would change the numbers.
  for (const note of notes) fail(note);
  return new MeshObject(context, { ...mesh, coordinates: mesh.coordinates.slice() });
}

/** A number on each of some entities of one dimension. */
export abstract class Markers implements PyObject {
  abstract readonly noun: string;
  /** It rises with each change. */
  version = 0;

  constructor(
    readonly owner: MeshObject,
    readonly dimension: number,
  ) {}

  repr(): string {
    return `<markers of dimension ${this.dimension}>`;
  }

  /** The entities that have a number, in rising order. */
  abstract find(number: number): Int32Array;

  /** Every number that is in use. */
  abstract numbers(): number[];

  /** On each cell, the highest number of its entities. */
  onCells(): Float64Array {
    const { cellEntities, cellCount, entityCounts } = this.owner.mesh;
    const [marks, entities] = [new Float64Array(entityCounts[this.dimension]), cellEntities[this.dimension]];
    for (const number of this.numbers()) for (const entity of this.find(number)) marks[entity] = number;
    const perCell = entities.length / cellCount;
    return new Float64Array(cellCount).map((_, cell) =>
      Math.max(
        ...Array.from(entities.subarray(cell * perCell, (cell + 1) * perCell), (entity) => marks[entity]),
      ),
    );
  }
}

/** The members of the mesh's own groups of a dimension that have a tag. */
export function taggedEntities(
  { groups, dimension: top }: Mesh,
  dimension: number,
  tag: number,
): Int32Array | undefined {
  const found = groups.filter((group) => group.tag === tag && dimension === dimensionOfKind(group.kind, top));
  return found.length > 0
    ? Int32Array.from(new Set(found.flatMap(({ members }) => [...members]))).sort()
    : undefined;
}
