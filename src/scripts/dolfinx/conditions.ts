/** Finding dofs, and fixing them. */

import { referenceCell } from '../../cells/referenceCell';
import { entityDofs } from '../../elements/dofMap';
import type { Given } from '../../language/python/builtin';
import type { Value } from '../../language/python/protocol';
import { list, Sequence } from '../../language/python/sequence';
import type { Space } from '../../solver/api';
import { numbersWhere } from '../../solver/mesh/mesh';
import { FunctionObject } from '../model/coefficients';
import { ConditionObject } from '../model/conditions';
import { exprOf } from '../model/interpolate';
import { readSpace, SpaceObject } from '../model/spaces';
import { floatsOf, readPosition, readPositions, wholeArray } from '../python/arrays';
import type { Members, Run } from '../python/objects';
import { blockSizeOf } from './functions';
import { markedPoints } from './meshes';

/** For each dof, 1 if it belongs to one of the entities, or to something on them. */
function onEntities(given: Given, { mesh, element, size, cellDofs }: Space): ArrayLike<number> {
  const dimension = readPosition(given, 'entity_dim', mesh.dimension + 1);
  const chosen = new Set(readPositions(given, 'entities', mesh.entityCounts[dimension]));
  const { entities } = referenceCell(mesh.cell);
  const closures = entities[dimension].map((corners) =>
    entities.flatMap((row, d) =>
      row.flatMap((vertices, k) =>
        vertices.every((vertex) => corners.includes(vertex)) ? entityDofs(element, d, k) : [],
      ),
    ),
  );
  const marks = new Uint8Array(size);
  mesh.cellEntities[dimension].forEach((entity, place) => {
    if (!chosen.has(entity)) return;
    const first = Math.floor(place / closures.length) * element.dimension;
    for (const dof of closures[place % closures.length]) marks[cellDofs[first + dof]] = 1;
  });
  return marks;
}

/** Given a part and its collapsed space, it gives the dofs in both. */
function locating(marksOf: (given: Given, space: SpaceObject) => ArrayLike<number>): Run {
  return (given) => {
    const isPair = given.value('V') instanceof Sequence;
    const spaces = (isPair ? given.items('V') : [given.value('V')]).map((each) =>
      each instanceof SpaceObject ? each : given.refuse('V', 'function spaces'),
    );
    if (spaces.length !== (isPair ? 2 : 1) || spaces.some(({ space }) => space !== spaces[0].space))
      given.refuse('V', 'a space, or a part of one with its collapsed space');
    const marks = marksOf(given, spaces[0]);
    const dofs = numbersWhere(marks.length, (dof) => marks[dof] > 0);
    if (isPair) return list(spaces.map((space) => wholeArray(given.context, space.inWhole(dofs))));
    const size = blockSizeOf(spaces[0]);
    return wholeArray(
      given.context,
      spaces[0]
        .inWhole(dofs)
        .filter((dof) => dof % size === 0)
        .map((dof) => dof / size),
    );
  };
}

function dirichletCondition(given: Given): Value {
  const [{ context }, value, listed] = [given, given.value('value'), given.value('dofs')];
  const space = given.has('V') || !(value instanceof FunctionObject) ? readSpace(given, 'V') : value.space;
  const isPair =
    listed instanceof Sequence &&
    listed.items.length === 2 &&
    listed.items.every((each) => typeof each === 'object');
  const [size, { offset, stride }] = [isPair ? 1 : blockSizeOf(space), space.placement];
  const dofs = [...floatsOf(context, isPair ? listed.items[0] : listed)].flatMap((node) =>
    Array.from({ length: size }, (_, k) => (node * size + k - offset) / stride),
  );
  if (!dofs.every((dof) => Number.isInteger(dof) && dof >= 0 && dof < space.space.size))
    given.refuse('dofs', 'dofs of this space');
  if (value instanceof FunctionObject && value.f.space !== space.space)
    given.refuse('value', 'a function in the space of the condition');
  return new ConditionObject(context, space, exprOf(context, value), Int32Array.from(dofs));
}

export const CONDITION_NAMES: Members = {
  'locate_dofs_topological(V, entity_dim, entities)': locating((given, { space }) =>
    onEntities(given, space),
  ),
  'locate_dofs_geometrical(V, marker)': locating((given, space) =>
    markedPoints(given, space.dofCoordinates(), space.owner.domain.geometricDimension),
  ),
  'dirichletbc(value, dofs, V=None)': dirichletCondition,
};
