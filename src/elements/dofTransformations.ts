/**
 * What the orientation of an edge or a face does to its dofs. A cell defines them by its own view of the entity, and
 * the mesh by the view on which all cells agree. The matrix between the two follows from the functionals: apply them,
 * turned, to the basis. Its permutation goes into the dof map, which costs nothing, and kernels apply what is left.
 */
import { hasSortedVertices } from '../cells/domain';
import {
  orientationCount,
  orientedCorners,
  orientedPoint,
  sharedOrientation,
  type VertexNumbers,
} from '../cells/orientation';
import {
  type Entity,
  entityMap,
  type EntityMap,
  normalOfTangents,
  type Point,
  pointOnEntity,
  type ReferenceCell,
} from '../cells/referenceCell';
import { range } from '../common/shape';
import { combination, cross, difference, dot, scaled } from '../common/vectors';
import { dofsNotSymmetric } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import { applyPhysical, tabulateImage } from './affineImage';
import type { SimpleElement } from './element';
import { jacobianOf } from './jacobian';
import { NUMBERS, pullBack } from './mapping';
import { identityMatrix, solve } from './matrix';

/** For the dofs of one entity in one orientation. */
export interface DofTransformation {
  /** For each of the cell's dofs, its position among the entity's dofs in the mesh. */
  readonly positions: readonly number[];
  /** Dof i, as the mesh defines it, is Σⱼ toMesh[i][j] times the cell's dof j. Unset for the identity. */
  readonly toMesh?: readonly (readonly number[])[];
  /** Its inverse. */
  readonly toCell?: readonly (readonly number[])[];
}

/** An edge or a face, with what `sharedOrientation` needs of it. */
export interface OrientedEntity extends Entity {
  readonly corners: readonly (readonly number[])[];
}

const NEGLIGIBLE = 1e-9;

const entityLists = new WeakMap<ReferenceCell, OrientedEntity[]>();
const transformations = new WeakMap<SimpleElement, DofTransformation[][]>();

/** The edges and then the faces of a cell, without the cell itself. */
export function orientedEntities(cell: ReferenceCell): readonly OrientedEntity[] {
  const list =
    entityLists.get(cell) ??
    range(cell.dimension)
      .slice(1)
      .flatMap((dimension) =>
        cell.entities[dimension].map((_, index) => ({
          dimension,
          index,
          corners: orientedCorners(cell, { dimension, index }),
        })),
      );
  entityLists.set(cell, list);
  return list;
}

/** The orientation of each of those entities, on a cell whose vertices have these global numbers. */
export function entityOrientations(cell: ReferenceCell, numbers: VertexNumbers): number[] {
  return orientedEntities(cell).map(({ corners }) => sharedOrientation(corners, numbers));
}

/** By the dimension of the entity, then by orientation. There are none where orientation changes nothing. */
export function dofTransformations(element: SimpleElement): readonly (readonly DofTransformation[])[] {
  const { domain, referenceCell, entityDofs } = element;
  const found =
    transformations.get(element) ??
    entityDofs.map(([dofs], dimension) => {
      if (
        hasSortedVertices(domain) ||
        dimension === 0 ||
        dimension === referenceCell.dimension ||
        dofs.length === 0
      )
        return [];
      const map = entityMap(referenceCell, { dimension, index: 0 });
      const all = range(orientationCount(map.shape)).map((orientation) =>
        factorised(turnedDofs(element, dofs, map, orientation)),
      );
      return all.some(({ positions, toMesh }) => toMesh || positions.some((position, k) => position !== k))
        ? all
        : [];
    });
  transformations.set(element, found);
  return found;
}

/** Whether kernels must know the orientations, because renumbering the dofs is not enough. */
export function needsOrientations(element: SimpleElement): boolean {
  return dofTransformations(element).some((byOrientation) => byOrientation.some(({ toMesh }) => toMesh));
}

/** Entry (i, j) is the entity's functional i, in an orientation, applied to its basis function j. */
function turnedDofs(
  element: SimpleElement,
  dofs: readonly number[],
  map: EntityMap,
  orientation: number,
): number[][] {
  const { referenceSize: size } = element;
  const { move, J } = motion(map, orientation);
  const { scale, matrix } = pullBack(NUMBERS, element.mapping, size, jacobianOf(NUMBERS, J));
  const unmoved = jacobianOf(
    NUMBERS,
    identityMatrix(J.length).map((row) => [...row]),
  );
  return dofs.map((dof) => {
    const { points, weights, physical } = element.functionals[dof];
    const row = physical
      ? [
          ...applyPhysical(element, unmoved, points.map(move), physical, (tangent) =>
            J.map((line) => dot(line, tangent)),
          ),
        ]
      : points.reduce<number[]>((sum, point, p) => {
          const component = combination(
            range(size).map(() => 0),
            scaled(scale, weights[p]),
            matrix,
          );
          return [...tabulateImage(element, unmoved, [move(point)], component, [])[0]].map(
            (entry, j) => entry + (sum[j] ?? 0),
          );
        }, []);
    if (row.some((entry, j) => !dofs.includes(j) && Math.abs(entry) > NEGLIGIBLE))
      fail(dofsNotSymmetric(map.shape));
    return dofs.map((j) =>
      Math.abs(row[j] - Math.round(row[j])) < NEGLIGIBLE ? Math.round(row[j]) + 0 : row[j],
    );
  });
}

/** An affine map of the whole space, with the derivative J, that puts an entity into an orientation. */
function motion(map: EntityMap, orientation: number): { move(point: Point): Point; J: number[][] } {
  const axes = range(map.tangents.length);
  const turned = (along: number): Point =>
    pointOnEntity(
      map,
      orientedPoint(
        map.shape,
        orientation,
        axes.map((axis) => Number(axis === along)),
      ),
    );
  const origin = turned(-1);
  const [from, to] = [map.tangents, axes.map((axis) => difference(turned(axis), origin))].map(completed);
  const { K } = jacobianOf(
    NUMBERS,
    origin.map((_, i) => from.map((vector) => vector[i])),
  );
  const J = origin.map((_, i) =>
    combination(
      scaled(0, origin),
      to.map((vector) => vector[i]),
      K,
    ),
  );
  return { J, move: (point) => origin.map((x, i) => x + dot(J[i], difference(point, map.origin))) };
}

/** Tangents, and further vectors that make them a basis. For a facet, that is the normal that they give. */
function completed(tangents: readonly Point[]): Point[] {
  const [first] = tangents;
  if (tangents.length === first.length - 1) return [...tangents, normalOfTangents(tangents)];
  const across = cross(first, [first[2] - first[1], first[0] - 2 * first[2], 3 * first[1] - first[0]]);
  return [first, across, cross(first, across)];
}

/** If each dof becomes a multiple of one other, the dof map takes the permutation and the multiples remain. */
function factorised(matrix: number[][]): DofTransformation {
  const own = range(matrix.length);
  const isMonomial = matrix.every((row) => row.filter((entry) => entry !== 0).length === 1);
  const positions = isMonomial ? own.map((j) => matrix.findIndex((row) => row[j] !== 0)) : own;
  const toMesh = positions.map((position) => matrix[position]);
  if (toMesh.every((row, i) => row.every((entry, j) => entry === Number(i === j)))) return { positions };
  const inverse = solve(
    toMesh.map((row) => Float64Array.from(row)),
    identityMatrix(own.length),
  );
  return {
    positions,
    toMesh,
    toCell: inverse.map((row) => Array.from(row, (entry) => (Math.abs(entry) < NEGLIGIBLE ? 0 : entry))),
  };
}
