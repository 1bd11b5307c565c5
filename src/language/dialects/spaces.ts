import {
  cellDimension,
  CELL_NAMES,
  type CellName,
  SIMPLEX_NAMES,
  type SimplexName,
} from '../../cells/referenceCell';
import { cellWithoutElements, otherDialect } from '../../diagnostics/catalogue/dialects';
import { objectTooLarge } from '../../diagnostics/catalogue/python';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { createElement, elementKey } from '../../elements/createElement';
import { type Element, type ElementSpec, leavesOf } from '../../elements/element';
import type { GeometricQuantity } from '../../forms/loweredForm';
import { geometry } from '../../forms/operators';
import { LIMITS } from '../limits';
import { Builtin, type Given } from '../python/builtin';
import type { Context } from '../python/context';
import { attributesOf } from '../python/methods';
import { Module } from '../python/module';
import { list, tuple } from '../python/sequence';
import { positionOf } from '../python/slice';
import type { Attributes, PyObject, Value } from '../python/value';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import { degreeOffset } from './familyNames';
import { dialectOf, siteOf } from './operands';
import { wrap } from './symbolic';
import { chooseWord } from './words';

// Cells, meshes, elements and function spaces. To a compiler a mesh is its cell, and a space its element.

export class CellValue implements PyObject {
  readonly noun = 'a cell';

  constructor(readonly cell: CellName) {}

  get identity(): string {
    return this.cell;
  }

  repr(): string {
    return this.cell;
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.cell);
  }
}

export class MeshValue implements PyObject {
  readonly noun = 'a mesh';

  constructor(readonly cell: SimplexName) {}

  repr(): string {
    return `Mesh(${this.cell})`;
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.cell);
  }
}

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

  attributes(context: Context): Attributes {
    return elementAttributes(context, this.element);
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
}

/** Creates an element, and spends the steps that this takes. */
export function build(context: Context, spec: ElementSpec): Element {
  const element = createElement(spec);
  context.spend(20 + (element.kind === 'mixed' ? element.signature.length : 0));
  return element;
}

export function combine(context: Context, kind: 'mixed' | 'enriched', parts: readonly Element[]): Element {
  // Enriching proves the parts independent, at a cost that grows with the cube of their size.
  const size = parts.reduce(
    (sum, part) => sum + (kind === 'enriched' ? leavesOf(part)[0].element.dimension : 0),
    0,
  );
  if (size > LIMITS.enrichedDofs)
    fail(objectTooLarge('enriched element', LIMITS.enrichedDofs, 'degrees of freedom for each component'));
  context.spend(1000 * size + size ** 3 / 16);
  return build(context, { kind, parts: parts.map((part) => part.spec) });
}

export function cellOf(value: Value): SimplexName | undefined {
  return value instanceof CellValue || value instanceof MeshValue ? toSimplex(value.cell) : undefined;
}

export function readCell(given: Given, name: string): SimplexName {
  const [value, span] = [given.value(name), given.spanOf(name)];
  if (typeof value === 'string')
    return toSimplex(chooseWord(given.context, 'cell', value, CELL_NAMES, span), span);
  if (value instanceof CellValue || value instanceof MeshValue) return toSimplex(value.cell, span);
  if (value instanceof ElementValue && name === 'domain') return value.element.cell;
  return given.refuse(
    name,
    `a cell, such as \`${dialectOf(given.context) === 'ufl' ? 'triangle' : '"triangle"'}\`,`,
  );
}

export function readElement(given: Given, name: string): Element {
  const value = given.value(name);
  return value instanceof ElementValue
    ? value.element
    : given.refuse(name, 'an element', 'Make one with `FiniteElement`.');
}

function toSimplex(cell: CellName, span?: Span): SimplexName {
  return SIMPLEX_NAMES.find((simplex) => simplex === cell) ?? fail(cellWithoutElements(cell), span);
}

function quantity(name: GeometricQuantity): (cell: CellName, given: Given) => Value {
  return (cell, given) => wrap(geometry(siteOf(given.context), name, toSimplex(cell)));
}

/** DOLFINx reaches the dimension through `mesh.geometry` and `mesh.topology`. */
function meshPart(cell: CellName, given: Given): Value {
  const cellName = new Builtin('cell_name()', () => cell);
  const names = new Map<string, Value>([
    ['dim', dimensionOf(cell)],
    ['cell_name', cellName],
  ]);
  return new Module(given.signature.name, names);
}

function dimensionOf(cell: CellName): Value {
  return BigInt(cellDimension(cell));
}

/** A cell may stand where a mesh would, so the two answer alike. The last five are early UFL's. */
const cellAttributes = attributesOf<CellName>({
  'geometric_dimension()': dimensionOf,
  'topological_dimension()': dimensionOf,
  'ufl_cell()': (cell) => new CellValue(cell),
  'basix_cell()': (cell) => cell,
  'cellname()': (cell) => cell,
  geometry: meshPart,
  topology: meshPart,
  d: dimensionOf,
  x: quantity('coordinate'),
  n: quantity('facet normal'),
  volume: quantity('cell volume'),
  circumradius: quantity('circumradius'),
});

function partsOf(element: Element): Value[] {
  return element.kind === 'mixed' ? element.subElements.map((part) => new ElementValue(part)) : [];
}

function subElement(element: Element, given: Given): Value {
  const parts = element.kind === 'mixed' ? element.subElements : [element];
  return new ElementValue(
    parts[positionOf(given.context, given.bigInteger('i'), 'a mixed element', parts.length)],
  );
}

/** As the dialect counts it; that of a mixed element is the highest of its parts. */
function degreeOf(element: Element, { context }: Given): Value {
  context.spend(element.dimension);
  const degrees = leavesOf(element).map(({ element: { spec, degree } }) =>
    spec.kind === 'family' ? degree - degreeOffset(spec.family, dialectOf(context)) : degree,
  );
  return BigInt(Math.max(...degrees));
}

const elementAttributes = attributesOf<Element>({
  'cell()': (element) => new CellValue(element.cell),
  'degree()': degreeOf,
  'space_dimension()': (element) => BigInt(element.dimension),
  'value_shape()': (element) => tuple(element.valueShape.map(BigInt)),
  'num_sub_elements()': (element, { context }) =>
    BigInt(element.kind === 'mixed' ? element.subElements.length : Number(dialectOf(context) === 'form')),
  'sub_elements()': (element, { context }) => {
    context.spend(element.dimension);
    return list(partsOf(element));
  },
  'sub_element(i)': subElement,
  'sub(i)': subElement,
  'ufl_element()': (element) => new ElementValue(element),
  'ufl_domain()': (element) => new MeshValue(element.cell),
});
