/** Turns the dofs of a definition into functionals, and checks that neighbours can share them. */
import { cellDimension, factorDegrees, referenceCentroid } from '../../cells/polytope';
import { quadratureRule } from '../../cells/quadrature';
import {
  type Entity,
  entityMap,
  type Point,
  pointOnEntity,
  type ReferenceCell,
} from '../../cells/referenceCell';
import { dot } from '../../common/vectors';
import * as problems from '../../diagnostics/catalogue/customElements';
import { fail } from '../../diagnostics/diagnostic';
import { entityName } from '../describe/entityName';
import { type Direction, type Functional, outerProduct, vectorOf } from '../functional';
import { jacobianOf } from '../jacobian';
import { MAPPINGS, NUMBERS } from '../mapping';
import {
  CUSTOM_LIMITS,
  type CustomDirection,
  type CustomDof,
  type CustomSpec,
  valueOfPolynomial,
} from './definition';

const ROUNDING = 1e-12;

/** In the element's order. `degree` is that of its space. */
export function customFunctionals(spec: CustomSpec, cell: ReferenceCell, degree: number): Functional[] {
  spec.dofs.forEach((dof) => checkDof(spec, cell, dof));
  return cell.entities.flatMap((row, dimension) => {
    const byEntity = row.map((_, index) =>
      spec.dofs.filter(({ entity }) => entity.dimension === dimension && entity.index === index),
    );
    const [first, ...others] = byEntity.map((dofs) => dofs.map((dof) => asSeenFromEntity(cell, dof)));
    const unlike = others.findIndex((each) => String(each) !== String(first)) + 1;
    if (unlike > 0) {
      const names = [0, unlike].map((index) => nameOf(cell, { dimension, index }));
      fail(problems.unlikeDofs(names, [first.length, others[unlike - 1].length]));
    }
    return byEntity.flatMap((dofs) => {
      const moments = dofs.filter(({ kind }) => kind === 'moment');
      return dofs.map((dof) =>
        functionalOf(spec, cell, degree, dof, (moments.indexOf(dof) + 1) / (moments.length + 1)),
      );
    });
  });
}

function nameOf(cell: ReferenceCell, entity: Entity): string {
  const { noun, index } = entityName(cell.name, entity);
  return noun === 'cell' ? 'the cell' : `${noun} ${index}`;
}

export function checkDof({ shape }: CustomSpec, cell: ReferenceCell, dof: CustomDof): void {
  const { entity, directions } = dof;
  const name = nameOf(cell, entity);
  if (dof.kind === 'derivative') {
    if (shape.length > 0) fail(problems.derivativeOfVector(name));
    if (directions.length === 0 || directions.length > CUSTOM_LIMITS.derivativeOrder)
      fail(problems.derivativeOrder(name, CUSTOM_LIMITS.derivativeOrder));
  } else if (directions.length !== shape.length)
    fail(problems.directionCount(name, directions.length, shape.length));
  directions.forEach((direction, k) => {
    const vector = vectorOf(directionOf(cell, direction));
    const wanted = dof.kind === 'derivative' ? cell.dimension : shape[k];
    if (vector.length !== wanted || !(Math.hypot(...vector) > 0)) fail(problems.directionSize(name, wanted));
    const vertices = cell.entities[entity.dimension][entity.index];
    const isOwn =
      direction.kind === 'fixed' ||
      cell.entities[direction.entity.dimension][direction.entity.index].every((vertex) =>
        vertices.includes(vertex),
      );
    if (!isOwn) fail(problems.foreignDirection(name, nameOf(cell, direction.entity)));
  });
  if (dof.kind === 'moment' || !dof.at) return;
  const isInside =
    dof.at.every((s) => s >= -ROUNDING) &&
    factorDegrees(entityMap(cell, entity).shape, dof.at).every((sum) => sum <= 1 + ROUNDING);
  if (dof.at.length !== entity.dimension || !isInside) fail(problems.pointOffEntity(name, entity.dimension));
}

export function directionOf(cell: ReferenceCell, direction: CustomDirection): Direction {
  if (direction.kind === 'fixed') return direction;
  const { tangents } = entityMap(cell, direction.entity);
  return direction.kind === 'normal'
    ? { kind: 'normal', tangents }
    : { kind: 'tangent', vector: tangents[direction.index] };
}

/** A text that is equal for the dofs of two entities if a neighbour could not tell them apart. */
function asSeenFromEntity(cell: ReferenceCell, dof: CustomDof): string {
  const { shape, tangents } = entityMap(cell, dof.entity);
  const inParameters = (vector: Point): Point =>
    jacobianOf(
      NUMBERS,
      vector.map((_, i) => tangents.map((tangent) => tangent[i])),
    ).K.map((row) => dot(row, vector));
  const directions = dof.directions
    .map((each) => directionOf(cell, each))
    .map((direction) =>
      direction.kind === 'normal'
        ? 'normal'
        : [direction.kind, direction.kind === 'fixed' ? direction.vector : inParameters(direction.vector)],
    );
  const weight =
    dof.kind === 'moment' &&
    dof.weight
      .filter(({ coefficient }) => coefficient)
      .toSorted((a, b) => (String(a.powers) < String(b.powers) ? -1 : 1));
  const place = dof.kind === 'moment' ? weight : (dof.at ?? referenceCentroid(shape));
  return JSON.stringify([dof.kind, directions, place], (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(12)) + 0 : value,
  );
}

/** `share` spreads the moments of an entity over it, for pictures. */
function functionalOf(
  spec: CustomSpec,
  cell: ReferenceCell,
  degree: number,
  dof: CustomDof,
  share: number,
): Functional {
  const map = entityMap(cell, dof.entity);
  const centroid = referenceCentroid(map.shape);
  // Turning an entity mixes its moments. With one rule for all, neighbours still interpolate any function alike.
  const { dimension, index } = dof.entity;
  const terms = spec.dofs.flatMap((each) =>
    each.kind === 'moment' && each.entity.dimension === dimension && each.entity.index === index
      ? each.weight
      : [],
  );
  const rule =
    dof.kind === 'moment'
      ? quadratureRule(
          map.shape,
          degree + Math.max(0, ...terms.flatMap(({ powers }) => factorDegrees(map.shape, powers))),
        )
      : { points: [dof.at ?? centroid], weights: [1] };
  const weights = rule.weights.map((weight, p) =>
    dof.kind === 'moment' ? weight * valueOfPolynomial(dof.weight, rule.points[p]) : weight,
  );
  const directions = dof.directions.map((each) => directionOf(cell, each));
  const [components, derivatives] = dof.kind === 'derivative' ? [[], directions] : [directions, []];
  const component = outerProduct(components.map((direction) => vectorOf(direction)));
  const isShared = cellDimension(map.shape) < cell.dimension;
  const spread = centroid.map((s, k) => (k === 0 ? 2 * s * share : s));
  return {
    kind: dof.kind === 'moment' ? momentKind(components, isShared) : dof.kind,
    entity: dof.entity,
    points: rule.points.map((point) => pointOnEntity(map, point)),
    weights: weights.map((weight) => component.map((along) => weight * along)),
    physical:
      derivatives.length > 0 || (isShared && !isPreserved(spec, components))
        ? { weights, components, derivatives }
        : undefined,
    location: pointOnEntity(map, dof.kind === 'moment' ? spread : rule.points[0]),
    direction: directions.length ? vectorOf(directions[0]) : undefined,
  };
}

/** Whether the components are the same before and after the mapping: tangential ones if covariant, and normal ones if contravariant. */
function isPreserved({ mapping }: CustomSpec, components: readonly Direction[]): boolean {
  const { axes } = MAPPINGS[mapping];
  if (axes.length === 0) return mapping === 'identity' && components.every(({ kind }) => kind === 'fixed');
  return components.every(({ kind }, k) => kind === (axes[k] === 'covariant' ? 'tangent' : 'normal'));
}

function momentKind(components: readonly Direction[], isShared: boolean): Functional['kind'] {
  const kinds: Record<string, Functional['kind']> = {
    normal: 'normal moment',
    tangent: 'tangential moment',
    'normal,normal': 'normal-normal moment',
    'tangent,tangent': 'tangential-tangential moment',
  };
  if (components.length === 1 && !isShared) return 'interior moment';
  return kinds[String(components.map(({ kind }) => kind))] ?? 'moment';
}
