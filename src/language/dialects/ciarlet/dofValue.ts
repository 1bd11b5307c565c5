/** `PointValue`, `PointDerivative` and `Moment`: the degrees of freedom of a definition, as objects of Python. */
import { entityMap, type Point, referenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import * as problems from '../../../diagnostics/catalogue/definitions';
import { fail, type Span } from '../../../diagnostics/diagnostic';
import type { CustomDirection, CustomDof, Polynomial } from '../../../elements/custom/definition';
import type { Given } from '../../python/builtin';
import { collect, iterableOf } from '../../python/iteration';
import { toFloat } from '../../python/numbers';
import type { Context, PyObject, Value } from '../../python/protocol';
import { Sequence } from '../../python/sequence';
import { isNumeric, isObject, nounOf } from '../../python/value';
import { DirectionValue, type EntityValue, readEntity } from './entityValue';
import { polynomialOf, PolynomialValue } from './polynomialValue';

const CONSTRUCTORS = { value: 'PointValue', derivative: 'PointDerivative', moment: 'Moment' };

export class DofValue implements PyObject {
  readonly noun = 'a degree of freedom';

  /** `span` is the call that made it, where its mistakes are shown. */
  constructor(
    readonly owner: EntityValue,
    readonly dof: CustomDof,
    readonly span: Span,
  ) {}

  repr(): string {
    return `${CONSTRUCTORS[this.dof.kind]}(${this.owner.repr()})`;
  }
}

export function pointDof(kind: 'value' | 'derivative'): (given: Given) => Value {
  return (given) => {
    const owner = readEntity(given, 'entity');
    const directions = readDirections(given, 1);
    const at = given.has('at') ? { at: readPoint(given) } : {};
    return new DofValue(owner, { kind, entity: owner.entity, directions, ...at }, given.site.span);
  };
}

export function moment(given: Given): Value {
  const owner = readEntity(given, 'entity');
  const [weight, directions] = [readWeight(given, owner), readDirections(given, 2)];
  return new DofValue(owner, { kind: 'moment', entity: owner.entity, directions, weight }, given.site.span);
}

/** `first` is the position of the first direction among the arguments. One list of directions may stand for them all. */
function readDirections(given: Given, first: number): CustomDirection[] {
  const written = given.items('directions');
  const isList =
    written.length === 1 && written[0] instanceof Sequence && written[0].items[0] instanceof DirectionValue;
  return (isList ? given.spread('directions') : written).map((value, k) => {
    if (value instanceof DirectionValue) return value.direction;
    const vector = numbersOf(given.context, value);
    if (vector) return { kind: 'fixed', vector };
    return fail(problems.notADirection(nounOf(value), isNumeric(value)), given.site.operands?.[first + k]);
  });
}

function readPoint(given: Given): Point {
  const value = given.value('at');
  const point = numbersOf(given.context, isNumeric(value) ? new Sequence('tuple', [value]) : value);
  return (
    point ??
    given.refuse(
      'at',
      'a number or a tuple of numbers',
      'Give the parameters of the point, as in `at=0.25` on an edge.',
    )
  );
}

function numbersOf(context: Context, value: Value): number[] | undefined {
  const iterable = isObject(value) ? iterableOf(context, value) : undefined;
  const items = iterable && collect(context, iterable);
  const numbers = items?.every(isNumeric) ? items.map(toFloat) : undefined;
  return numbers?.every(Number.isFinite) ? numbers : undefined;
}

function readWeight(given: Given, owner: EntityValue): Polynomial {
  const { dimension } = owner.entity;
  const weight =
    polynomialOf(given.value('weight'), dimension) ??
    given.refuse(
      'weight',
      'a number or a polynomial',
      'Write `Moment(e, 1)`, or use `e.coordinates[0]` in the weight. Directions come after it.',
    );
  if (weight.dimension === dimension) return weight.terms;
  if (weight.dimension === dimension + owner.codimension) return onEntity(given.context, weight, owner).terms;
  return fail(problems.weightVariables(owner.repr(), dimension, weight.dimension), given.spanOf('weight'));
}

/** A polynomial in the coordinates of the cell, written in the parameters of one of its entities. */
function onEntity(
  context: Context,
  { terms }: PolynomialValue,
  { domain, entity }: EntityValue,
): PolynomialValue {
  const { origin, tangents } = entityMap(referenceCell(domain.cell), entity);
  const constant = (value: number): PolynomialValue => PolynomialValue.constant(entity.dimension, value);
  const coordinates = origin.map((start, axis) => {
    const slopes = tangents.map((tangent, k) => ({
      powers: range(entity.dimension).map((j) => Number(j === k)),
      coefficient: tangent[axis],
    }));
    return constant(start).plus(context, new PolynomialValue(entity.dimension, slopes));
  });
  return terms
    .map(({ powers, coefficient }) =>
      coordinates.reduce(
        (product, x, axis) => product.times(context, x.power(context, powers[axis])),
        constant(coefficient),
      ),
    )
    .reduce((sum, term) => sum.plus(context, term), constant(0));
}
