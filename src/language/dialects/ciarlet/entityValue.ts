/** The reference cell, its entities and their directions, as objects of Python. */
import type { Domain } from '../../../cells/domain';
import { type Entity, referenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import { noNormal } from '../../../diagnostics/catalogue/definitions';
import { fail } from '../../../diagnostics/diagnostic';
import type { CustomDirection } from '../../../elements/custom/definition';
import { entityName } from '../../../elements/describe/entityName';
import type { Given } from '../../python/builtin';
import { attributesOf } from '../../python/methods';
import type { Attributes, Context, PyObject, Value } from '../../python/protocol';
import { list, tuple } from '../../python/sequence';
import { MONOMIAL_STEPS, PolynomialValue } from './polynomialValue';

/** A vertex, an edge, a face, or the reference cell itself. */
export class EntityValue implements PyObject {
  constructor(
    readonly domain: Domain,
    readonly entity: Entity,
  ) {}

  static wholeCell(domain: Domain): EntityValue {
    return new EntityValue(domain, { dimension: referenceCell(domain.cell).dimension, index: 0 });
  }

  /** 0 for the cell, and 1 for a facet. */
  get codimension(): number {
    return referenceCell(this.domain.cell).dimension - this.entity.dimension;
  }

  get noun(): string {
    return this.codimension === 0
      ? 'a reference cell'
      : ['a vertex', 'an edge', 'a face'][this.entity.dimension];
  }

  get identity(): string {
    return this.repr();
  }

  repr(): string {
    const { cell } = this.domain;
    if (this.codimension === 0) return `ReferenceCell(${cell})`;
    const { noun, index } = entityName(cell, this.entity);
    return `${noun} ${index} of the ${cell}`;
  }

  attributes(context: Context): Attributes {
    return entityAttributes(context, this);
  }
}

export class DirectionValue implements PyObject {
  readonly noun = 'a direction';

  constructor(
    readonly direction: CustomDirection,
    private readonly text: string,
  ) {}

  get identity(): string {
    return this.text;
  }

  repr(): string {
    return this.text;
  }
}

/** The entities of some dimension that lie on an entity, in the order of the cell. */
function entitiesOn({ domain, entity }: EntityValue, dimension: number, context: Context): Value {
  const { entities } = referenceCell(domain.cell);
  const own = entities[entity.dimension][entity.index];
  const candidates = entities[dimension] ?? [];
  context.spend(2 * candidates.length);
  return list(
    candidates.flatMap((vertices, index) =>
      vertices.every((vertex) => own.includes(vertex)) ? [new EntityValue(domain, { dimension, index })] : [],
    ),
  );
}

function unitVectors(dimension: number): number[][] {
  return range(dimension).map((axis) => range(dimension).map((k) => Number(k === axis)));
}

const entityAttributes = attributesOf<EntityValue>({
  vertices: (self, { context }) => entitiesOn(self, 0, context),
  edges: (self, { context }) => entitiesOn(self, 1, context),
  faces: (self, { context }) => entitiesOn(self, 2, context),
  facets: (self, { context }) => entitiesOn(self, self.entity.dimension - 1, context),
  coordinates: ({ entity }, { context }) => {
    context.spend(MONOMIAL_STEPS * entity.dimension);
    return tuple(unitVectors(entity.dimension).map(PolynomialValue.monomial));
  },
  normal: (self) =>
    self.codimension === 1
      ? new DirectionValue({ kind: 'normal', entity: self.entity }, `the normal of ${self.repr()}`)
      : fail(noNormal(self.repr())),
  tangents: (self) =>
    list(
      range(self.entity.dimension).map(
        (index) =>
          new DirectionValue(
            { kind: 'tangent', entity: self.entity, index },
            `tangent ${index} of ${self.repr()}`,
          ),
      ),
    ),
  axes: ({ domain }) =>
    list(
      unitVectors(referenceCell(domain.cell).dimension).map(
        (vector, axis) => new DirectionValue({ kind: 'fixed', vector }, `the ${'xyz'[axis]} axis`),
      ),
    ),
  dimension: ({ entity }) => BigInt(entity.dimension),
  index: ({ entity }) => BigInt(entity.index),
});

export function readEntity(given: Given, name: string): EntityValue {
  const value = given.value(name);
  return value instanceof EntityValue
    ? value
    : given.refuse(
        name,
        'a reference cell or one of its entities',
        'Write `T = ReferenceCell("triangle")`, and then use `T`, or one item of `T.vertices`, `T.edges` or `T.faces`.',
      );
}
