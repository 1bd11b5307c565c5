/** The functions, constants and formulas of a script: expressions of UFL that also have values. */

import { type Domain, plainDomain } from '../../cells/domain';
import type { Point } from '../../cells/referenceCell';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { createElement } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import type { Declaration } from '../../forms/declarations';
import { declarationOf, type Expr } from '../../forms/expr';
import * as forms from '../../forms/operators';
import type { Shape } from '../../forms/shape';
import { siteOf } from '../../language/dialects/session';
import { ExprValue } from '../../language/dialects/symbolic';
import type { Given } from '../../language/python/builtin';
import type { Actuals, Context, Value } from '../../language/python/protocol';
import { FeFunction, interpolateAt, type Mesh, type MeshField, Space } from '../../solver/api';
import type { FunctionSpace, MeshFunction } from '../../solver/spaces/functionSpace';
import { floatArray, floatsOf, tensorOf } from '../python/arrays';
import { read, refuse } from '../python/objects';
import { scriptOf } from '../script';
import type { MeshObject } from './meshes';
import type { SpaceObject } from './spaces';

const BY_DECLARATION = new WeakMap<Declaration, Known>();

/** A coefficient of forms. One without a mesh is declared on triangles, and gets its true element when it is assembled. */
export abstract class Known extends ExprValue {
  /** What the script has called it, for files and plots. */
  name?: string;

  constructor(
    expr: Expr,
    readonly owner?: MeshObject,
    cell?: Domain,
  ) {
    super({ ...expr, domain: owner?.domain ?? cell });
    BY_DECLARATION.set(declarationOf(expr) as Declaration, this);
  }

  abstract elementOn(domain: Domain): Element;

  abstract fieldOn(context: Context, mesh: Mesh): MeshField;

  /** Its present value as the coefficient of a form. */
  abstract valueOn(context: Context, mesh: Mesh): MeshFunction;

  abstract valueAt(context: Context, x: Point): readonly number[];

  setAttribute(context: Context, name: string, value: Value): boolean {
    return scriptOf(context).library?.setAttribute?.(context, this, name, value) ?? false;
  }

  overwrite(context: Context, result: Value): boolean {
    return scriptOf(context).library?.overwrite?.(context, this, result) ?? false;
  }

  /** `u(0.5, 0.5)` is its value, and `u("+")` a restriction. */
  override call(context: Context, actuals: Actuals): Value {
    const { positional, keywords } = actuals;
    if (typeof positional[0] === 'string') return super.call(context, actuals);
    if (keywords?.size) refuse('Evaluating with keywords');
    return this.evaluated(
      context,
      positional.flatMap((value) => [...floatsOf(context, value)]),
    );
  }

  evaluated(context: Context, x: Point): Value {
    const components = this.valueAt(context, x);
    return this.expr.shape.length === 0 ? components[0] : floatArray(context, components);
  }
}

export function knownAs(declaration: Declaration | undefined): Known | undefined {
  return declaration && BY_DECLARATION.get(declaration);
}

export function declared(context: Context, element: Element): Expr {
  return forms.coefficient(siteOf(context), element, scriptOf(context).nextSerial());
}

/** The point without the coordinates that a mesh lacks, which must be 0. */
export function pointOn({ domain: { geometricDimension } }: Mesh, x: Point): Point {
  if (x.length < geometricDimension || x.slice(geometricDimension).some((c) => c !== 0))
    fail(wrongValue(`A point of this mesh has ${geometricDimension} coordinates, not ${x.length}`));
  return x.slice(0, geometricDimension);
}

export class FunctionObject extends Known {
  readonly f: FeFunction;
  private readonly parts: FunctionObject[] = [];

  constructor(
    context: Context,
    readonly space: SpaceObject,
    f?: FeFunction,
  ) {
    super(declared(context, space.element), space.owner);
    scriptOf(context).allocate(space.space.size);
    this.f = f ?? new FeFunction(space.space);
  }

  /** It shares its dofs with the whole. */
  part(context: Context, k: number): FunctionObject {
    return (this.parts[k] ??= new FunctionObject(context, this.space.part(k), this.f.part(k)));
  }

  allParts(context: Context): FunctionObject[] {
    return this.f.space.parts.map((_, k) => this.part(context, k));
  }

  copy(context: Context): FunctionObject {
    return new FunctionObject(context, this.space.collapsed(), this.f.copy());
  }

  elementOn(domain: Domain): Element {
    return domain === this.owner?.domain
      ? this.space.element
      : createElement(this.space.element.spec, domain);
  }

  fieldOn(_context: Context, mesh: Mesh): MeshField {
    return this.f.fieldOn(mesh);
  }

  valueOn(_context: Context, mesh: Mesh): MeshFunction {
    if (mesh === this.f.space.mesh) return this.f.current();
    const space = cellByCell(mesh, this.elementOn(mesh.domain));
    return { space, dofs: interpolateAt(space, this.f.fieldOn(mesh)) };
  }

  valueAt(_context: Context, x: Point): number[] {
    return this.f.evaluator()(pointOn(this.f.space.mesh, x));
  }
}

export function readFunction(given: Given, name: string): FunctionObject {
  return read(given, name, FunctionObject, 'a `Function`');
}

/** The space in which no two cells share a dof. */
export function cellByCell(mesh: Mesh, element: Element): FunctionSpace {
  const size = mesh.cellCount * element.dimension;
  return { mesh, element, size, cellDofs: new Int32Array(size).map((_, k) => k) };
}

/** Its value is read when a form is assembled, so changing it compiles nothing. */
export class ConstantObject extends Known {
  readonly values: Float64Array;
  private readonly spaces = new WeakMap<Mesh, FunctionSpace>();

  constructor(context: Context, value: Value, owner?: MeshObject) {
    const { shape, entries } = tensorOf(context, value);
    const domain = owner?.domain ?? plainDomain('triangle');
    super(
      forms.piecewiseConstant(siteOf(context), domain, shape, scriptOf(context).nextSerial(), 'constant'),
      owner,
    );
    this.values = entries;
  }

  assign(context: Context, value: Value): void {
    const entries = floatsOf(context, value);
    if (entries.length !== this.values.length)
      fail(wrongValue(`This constant has ${this.values.length} components, but is given ${entries.length}`));
    this.values.set(entries);
  }

  elementOn(domain: Domain): Element {
    return lagrangeOn(domain, 0, this.expr.shape);
  }

  fieldOn(): MeshField {
    const values = [...this.values];
    return () => () => values;
  }

  valueOn(_context: Context, mesh: Mesh): MeshFunction {
    const size = this.values.length;
    const space = this.spaces.get(mesh) ?? {
      mesh,
      element: this.elementOn(mesh.domain),
      size,
      cellDofs:
        size === 1
          ? new Int32Array(mesh.cellCount)
          : new Int32Array(mesh.cellCount * size).map((_, k) => k % size),
    };
    this.spaces.set(mesh, space);
    return { space, dofs: this.values };
  }

  valueAt(): number[] {
    return [...this.values];
  }
}

/** Equispaced, for a value of any shape. Degree 0 is discontinuous in any case. */
export function lagrangeOn(domain: Domain, degree: number, shape: Shape, isContinuous = true): Element {
  const family = isContinuous && degree > 0 ? 'Lagrange' : 'Discontinuous Lagrange';
  const scalar = { kind: 'family', family, cell: domain.cell, degree } as const;
  const parts = Array.from({ length: shape.reduce((size, length) => size * length, 1) }, () => scalar);
  return createElement(
    shape.length === 0 ? scalar : { kind: 'mixed', parts, ...(shape.length > 1 && { shape }) },
    domain,
  );
}

export function lagrangeSpace(mesh: Mesh, degree: number, shape: Shape, isContinuous = true): Space {
  return Space.of(mesh, lagrangeOn(mesh.domain, degree, shape, isContinuous));
}
