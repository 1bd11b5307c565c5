import { type Domain, domainName, sameDomain } from '../../cells/domain';
import { latticeSize } from '../../cells/lattice';
import { otherDialect } from '../../diagnostics/catalogue/dialects';
import { elementWithoutParts, partsOnDifferentCells } from '../../diagnostics/catalogue/elements';
import { objectTooLarge } from '../../diagnostics/catalogue/python';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { createElement, elementKey } from '../../elements/createElement';
import { type Element, type ElementSpec, leavesOf, RESTRICTIONS } from '../../elements/element';
import { LIMITS } from '../limits';
import type { Given } from '../python/builtin';
import type { Context, PyObject, Value } from '../python/protocol';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import { dialectOf } from './session';
import { chooseWord } from './words';

// Elements and function spaces, as objects of Python. To a compiler, a space is its element.

export class ElementValue implements PyObject {
  readonly noun: string = 'an element';

  constructor(readonly element: Element) {}

  repr(): string {
    return this.element.signature;
  }

  equals(context: Context, other: Value): boolean {
    context.spend(this.element.dimension);
    return other instanceof ElementValue && elementKey(other.element) === elementKey(this.element);
  }

  /** `element["facet"]`. */
  item(context: Context, key: Value): Value | undefined {
    if (typeof key !== 'string') return undefined;
    return new ElementValue(restricted(context, this.element, key, context.site.operands?.[1]));
  }

  /** `+` mixes two elements in a `.form` file. In UFL it enriches, and `*` mixes. */
  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    if (!(left instanceof ElementValue && right instanceof ElementValue)) return undefined;
    const isUfl = dialectOf(context) === 'ufl';
    if (operator === '*' && !isUfl)
      fail(otherDialect(context.textOf(context.site.span) ?? '*', 'ufl', 'Here `+` mixes elements.'));
    if (operator !== '+' && operator !== '*') return undefined;
    return new ElementValue(
      combine(context, operator === '+' && isUfl ? 'enriched' : 'mixed', [left.element, right.element]),
    );
  }
}

export class SpaceValue extends ElementValue {
  override readonly noun = 'a function space';

  constructor(
    element: Element,
    private readonly factors: readonly Element[] = [element],
  ) {
    super(element);
  }

  /** As in Firedrake, `U*V*W` of spaces has three parts, though that of elements nests. */
  override binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const isProduct = operator === '*' && left instanceof SpaceValue && right instanceof SpaceValue;
    if (!isProduct) return super.binary(context, operator, left, right);
    const factors = [...left.factors, ...right.factors];
    return new SpaceValue(combine(context, 'mixed', factors), factors);
  }
}

/** Creates an element, and spends the steps that this takes. */
export function build(context: Context, spec: ElementSpec, domain: Domain): Element {
  context.spend(definitionSteps(spec));
  const element = createElement(spec, domain);
  context.spend(20 + (element.kind === 'mixed' ? element.signature.length : 0));
  return element;
}

const stepsOfSpecs = new WeakMap<ElementSpec, number>();

/** An element of the user's own is looked up by its whole definition, once for each place that it has in another. */
function definitionSteps(spec: ElementSpec): number {
  if (spec.kind !== 'custom' && !('parts' in spec)) return 0;
  const steps =
    stepsOfSpecs.get(spec) ??
    (spec.kind === 'custom'
      ? JSON.stringify(spec).length / 4
      : spec.parts.reduce((sum, part) => sum + definitionSteps(part), 0));
  stepsOfSpecs.set(spec, steps);
  return steps;
}

export function broken(context: Context, { spec, domain }: Element): Element {
  return build(context, { kind: 'broken', parts: [spec] }, domain);
}

/** `span` is where the word for the entities is written. */
export function restricted(context: Context, element: Element, word: string, span?: Span): Element {
  const to = chooseWord(context, 'restriction', word, RESTRICTIONS, span);
  context.spend(element.dimension);
  return build(context, { kind: 'restricted', parts: [element.spec], to }, element.domain);
}

export function combine(context: Context, kind: 'mixed' | 'enriched', parts: readonly Element[]): Element {
  if (kind === 'enriched') context.spend(enrichingSteps(parts));
  const domain = parts.at(0)?.domain ?? fail(elementWithoutParts());
  const other = parts.find((part) => !sameDomain(part.domain, domain));
  if (other) fail(partsOnDifferentCells(domainName(domain), domainName(other.domain)));
  return build(
    context,
    { kind, parts: parts.map((part) => part.spec), ...(kind === 'mixed' && { separate: true }) },
    domain,
  );
}

/** Enriching proves the parts independent, at a cost that grows with the cube of the polynomials that hold them. */
function enrichingSteps(parts: readonly Element[]): number {
  const sizes = parts
    .flatMap(leavesOf)
    .map(({ element }) => element.valueSize * latticeSize(element.cell, element.degree));
  const size = sizes.reduce((most, each) => Math.max(most, each), 0);
  if (size > LIMITS.enrichedPolynomials)
    fail(objectTooLarge('enriched element', LIMITS.enrichedPolynomials, 'polynomials up to its degree'));
  return sizes.length * 1000 + size ** 3 / 4;
}

export function readElement(given: Given, name: string): Element {
  const value = given.value(name);
  return value instanceof ElementValue
    ? value.element
    : given.refuse(name, 'an element', 'Make one with `FiniteElement`.');
}
