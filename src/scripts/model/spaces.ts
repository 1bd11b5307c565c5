/** Function spaces and their test and trial functions, as objects of Python. */

import type { Element, ElementSpec } from '../../elements/element';
import type { Declaration } from '../../forms/declarations';
import { declarationOf, type Expr } from '../../forms/expr';
import * as forms from '../../forms/operators';
import { build, combine, ElementValue, SpaceValue } from '../../language/dialects/elementValues';
import { siteOf } from '../../language/dialects/session';
import { ExprValue } from '../../language/dialects/symbolic';
import { UFL_NAMES } from '../../language/dialects/uflNames';
import { callValue, type Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { tuple } from '../../language/python/sequence';
import { dofPoints, type Periodicity, type Placement, Space } from '../../solver/api';
import { readPosition, wholeArray } from '../python/arrays';
import { type Members, read, refuse } from '../python/objects';
import { scriptOf } from '../script';
import type { MeshObject } from './meshes';

/** A space, or the part of one that a path leads to. */
export class SpaceObject extends SpaceValue {
  readonly placement: Placement;
  readonly space: Space;

  constructor(
    readonly owner: MeshObject,
    readonly whole: Space,
    readonly path: readonly number[] = [],
    /** The spaces that it is the product of, if `*` made it. */
    readonly multiplied?: readonly SpaceObject[],
  ) {
    super(whole.partAt(path).space.element);
    this.placement = whole.partAt(path);
    this.space = this.placement.space;
  }

  static on(context: Context, owner: MeshObject, element: Element, periodicity?: Periodicity): SpaceObject {
    const spec =
      scriptOf(context).library?.name === 'legacy FEniCS' ? element.spec : withWarpedPoints(element.spec);
    scriptOf(context).allocate(owner.mesh.cellCount * element.dimension);
    return new SpaceObject(owner, Space.of(owner.mesh, build(context, spec, owner.domain), periodicity));
  }

  static product(context: Context, spaces: readonly SpaceObject[]): SpaceObject {
    const factors = spaces.flatMap((each) => each.multiplied ?? [each]);
    const element = combine(
      context,
      'mixed',
      factors.map((each) => each.element),
    );
    const [{ owner, space }] = factors;
    if (factors.some((each) => each.owner !== owner || each.space.periodicity !== space.periodicity))
      refuse('A product of spaces on different meshes');
    return new SpaceObject(
      owner,
      SpaceObject.on(context, owner, element, space.periodicity).whole,
      [],
      factors,
    );
  }

  part(k: number): SpaceObject {
    return new SpaceObject(this.owner, this.whole, [...this.path, k]);
  }

  collapsed(): SpaceObject {
    return new SpaceObject(this.owner, this.space);
  }

  /** The numbers in the whole space of some of its dofs, or else of all. */
  inWhole(dofs: Int32Array = new Int32Array(this.space.size).map((_, k) => k)): Int32Array {
    const { offset, stride } = this.placement;
    return dofs.map((dof) => offset + stride * dof);
  }

  /** By dof, then axis. */
  dofCoordinates(): Float64Array {
    return (
      dofPoints(this.space)?.coordinates ?? refuse('Asking for the points of dofs that are not at points')
    );
  }

  override equals(_context: Context, other: Value): boolean {
    return other instanceof SpaceObject && other.space === this.space;
  }

  override binary(context: Context, operator: string, left: Value, right: Value): Value | undefined {
    const isProduct = operator === '*' && left instanceof SpaceObject && right instanceof SpaceObject;
    return isProduct ? SpaceObject.product(context, [left, right]) : undefined;
  }
}

/** In DOLFINx and Firedrake, the points of a Lagrange element crowd towards the ends unless a variant is given. */
function withWarpedPoints(spec: ElementSpec): ElementSpec {
  if ('parts' in spec) return { ...spec, parts: spec.parts.map(withWarpedPoints) };
  return spec.kind === 'family' && spec.family.endsWith('Lagrange') && spec.degree > 2
    ? { variant: 'gll_warped', ...spec }
    : spec;
}

export function readSpace(given: Given, name: string): SpaceObject {
  return read(given, name, SpaceObject, 'a function space');
}

export function readPart(given: Given, { parts }: Space): number {
  return parts.length > 0
    ? readPosition(given, 'i', parts.length)
    : refuse('Taking a part of a space that has none');
}

export function cellDofsOf(object: SpaceObject, given: Given): Value {
  const { mesh, cellDofs, element } = object.space;
  const first = readPosition(given, 'cell', mesh.cellCount) * element.dimension;
  return wholeArray(given.context, object.inWhole(cellDofs.subarray(first, first + element.dimension)));
}

/** The element that one of UFL's own constructors makes of the named arguments. */
export function elementBy(constructor: string, given: Given, ...names: string[]): Element {
  const keywords = new Map(names.filter((name) => given.has(name)).map((name) => [name, given.value(name)]));
  const spans = names.flatMap((name) => {
    const span = given.spanOf(name);
    return span ? [[name, span] as const] : [];
  });
  given.context.site = { span: given.site.span, keywords: new Map(spans) };
  return (
    callValue(given.context, UFL_NAMES.get(constructor) ?? null, { positional: [], keywords }) as ElementValue
  ).element;
}

const ARGUMENT_SPACES = new WeakMap<Declaration, SpaceObject>();

/** Nothing for one that UFL has made by itself, as `derivative` does. */
export function spaceOfArgument(declaration: Declaration | undefined): SpaceObject | undefined {
  return declaration && ARGUMENT_SPACES.get(declaration);
}

export function argumentOn(context: Context, space: SpaceObject, number: number): Expr {
  const expr = { ...forms.argument(siteOf(context), space.element, number), domain: space.owner.domain };
  ARGUMENT_SPACES.set(declarationOf(expr) as Declaration, space);
  return expr;
}

function declarations(name: string, number: number): Members {
  const whole = (given: Given): Expr => argumentOn(given.context, readSpace(given, 'V'), number);
  return {
    [`${name}(V)`]: (given) => new ExprValue(whole(given)),
    [`${name}s(V)`]: (given) =>
      tuple(forms.split(siteOf(given.context), whole(given)).map((part) => new ExprValue(part))),
  };
}

export const ARGUMENT_NAMES: Members = {
  ...declarations('TestFunction', 0),
  ...declarations('TrialFunction', 1),
};
