/** `Expression` and `UserExpression`. In a form each is interpolated in its element; elsewhere it is evaluated. */

import { type Domain, plainDomain } from '../../cells/domain';
import type { Point } from '../../cells/referenceCell';
import { range, sizeOf } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { createElement } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import type { Shape } from '../../forms/shape';
import { domainOf } from '../../language/dialects/cellValues';
import { ElementValue } from '../../language/dialects/elementValues';
import type { Given } from '../../language/python/builtin';
import { type Instance, instanceIn, PyClass } from '../../language/python/classes';
import type { Dict } from '../../language/python/dict';
import { itemsOf } from '../../language/python/iteration';
import type { Attributes, Context, Value } from '../../language/python/protocol';
import { Sequence } from '../../language/python/sequence';
import { isInteger } from '../../language/python/value';
import { toReference } from '../../runtime/cellGeometry';
import { interpolateAt, type Mesh, type MeshField, movesOf, Space } from '../../solver/api';
import { entitiesPerCell, geometryOf, kindOfFacet } from '../../solver/mesh/mesh';
import { facetsAt } from '../../solver/mesh/referenceFacets';
import type { MeshFunction } from '../../solver/spaces/functionSpace';
import { cellByCell, ConstantObject, declared, Known, lagrangeOn } from '../model/coefficients';
import { type MeshObject, meshOn } from '../model/meshes';
import { arrayOver, floatsOf } from '../python/arrays';
import { doing, joined, type Members, objectOf, refuse } from '../python/objects';
import { scriptOf } from '../script';
import { type CExpression, parseC } from './cExpression';

/** What the constructor was told. */
interface Declaration {
  readonly degree?: number;
  readonly element?: Element;
  readonly owner?: MeshObject;
  readonly name?: string;
  readonly code?: {
    readonly shape: Shape;
    readonly components: readonly CExpression[];
    readonly parameters: readonly string[];
  };
}

const DECLARATIONS = new WeakMap<Instance, Declaration>();
const OWN_KEYWORDS = ['degree', 'element', 'domain', 'cell', 'name', 'label', 'mpi_comm'];

type Evaluator = (x: Point, cell?: number) => readonly number[];

export class ExpressionObject extends Known {
  private readonly code: Declaration['code'];
  private readonly degree: number;
  private readonly element?: Element;
  private last?: { key: string; value: MeshFunction };

  /** The fields of the instance are the parameters. */
  constructor(
    context: Context,
    readonly instance: Instance,
    declaration: Declaration,
  ) {
    const { degree = 2, element, owner, name, code } = declaration;
    const shape = element?.valueShape ?? code?.shape ?? declaredShape(context, instance);
    if (code && sizeOf(code.shape) !== sizeOf(shape))
      fail(wrongValue('The expression and its element differ in shape'));
    super(
      declared(context, element ?? lagrangeOn(owner?.domain ?? plainDomain('triangle'), degree, shape)),
      owner,
      element?.domain,
    );
    [this.code, this.degree, this.element, this.name] = [code, degree, element, name];
  }

  attributes(context: Context): Attributes {
    return joined(context.host.attributesOf?.(context, this), this.instance.attributes(context));
  }

  /** DOLFIN passes over a parameter that the text does not have, and so hides a slip of the pen. */
  override setAttribute(context: Context, name: string, value: Value): boolean {
    return (
      (!this.code || this.code.parameters.includes(name)) && this.instance.setAttribute(context, name, value)
    );
  }

  elementOn(domain: Domain): Element {
    return this.element
      ? createElement(this.element.spec, domain)
      : lagrangeOn(domain, this.degree, this.expr.shape);
  }

  fieldOn(context: Context, mesh: Mesh): MeshField {
    const valueAt = this.evaluator(context, mesh);
    return () => (cell, _point, x) => valueAt(x, cell);
  }

  valueAt(context: Context, x: Point): readonly number[] {
    return this.evaluator(context)(x);
  }

  valueOn(context: Context, mesh: Mesh): MeshFunction {
    const parameters = this.parameterValues(context);
    const key =
      this.code && parameters.every(Array.isArray) ? String([movesOf(mesh), ...parameters]) : undefined;
    if (this.last && this.last.key === key && this.last.value.space.mesh === mesh) return this.last.value;
    const element = this.elementOn(mesh.domain);
    const isByCell = this.instance.type.find('eval_cell') || ('isGlobal' in element && element.isGlobal);
    const space = isByCell ? cellByCell(mesh, element) : Space.of(mesh, element);
    scriptOf(context).allocate(space.size);
    const value = { space, dofs: interpolateAt(space, this.fieldOn(context, mesh)) };
    this.last = key === undefined ? undefined : { key, value };
    return value;
  }

  /** Numbers, or for a function what evaluates it. */
  private parameterValues(context: Context): (number[] | Evaluator)[] {
    return (this.code?.parameters ?? []).map((name) => {
      const value = this.instance.fields.get(name) ?? null;
      if (value instanceof ConstantObject) return [...value.values];
      return value instanceof Known ? (x: Point) => value.valueAt(context, x) : [...floatsOf(context, value)];
    });
  }

  private evaluator(context: Context, mesh?: Mesh): Evaluator {
    if (!this.code) return this.userEvaluator(context, mesh);
    const [{ components }, parameters] = [this.code, this.parameterValues(context)];
    const script = scriptOf(context);
    const variables: (readonly number[])[] = [
      [],
      ...parameters.map((each) => (Array.isArray(each) ? each : [])),
    ];
    const functions = parameters.flatMap((each, k) =>
      Array.isArray(each) ? [] : [{ place: k + 1, valueAt: each }],
    );
    return (x) => {
      script.allocate(components.length);
      variables[0] = x;
      for (const { place, valueAt } of functions) variables[place] = valueAt(x);
      return components.map((component) => component(variables));
    };
  }

  private userEvaluator(context: Context, mesh?: Mesh): Evaluator {
    const [{ instance }, { span }] = [this, context.site];
    const isByCell = instance.type.find('eval_cell') !== undefined;
    return (x, cell) => {
      const values = new Float64Array(sizeOf(this.expr.shape));
      const positional: Value[] = [arrayOver(values), arrayOver(Float64Array.from(x))];
      if (isByCell)
        positional.push(
          mesh && cell !== undefined
            ? cellAt(mesh, cell, x)
            : refuse('Calling an expression that needs a cell'),
        );
      context.site = { span };
      if (instance.callMethod(context, isByCell ? 'eval_cell' : 'eval', { positional }) === undefined)
        fail(wrongValue(`\`${instance.type.name}\` has neither \`eval\` nor \`eval_cell\``));
      return [...values];
    };
  }
}

/** What `eval_cell` is told. Its facet is known where the point lies on just one facet of the boundary, as in a condition on H(div). */
function cellAt(mesh: Mesh, cell: number, x: Point): Value {
  const localFacet = (): Value => {
    const [bits, count] = [
      facetsAt(mesh.cell, toReference(geometryOf(mesh, cell), x)),
      entitiesPerCell(mesh, mesh.dimension - 1),
    ];
    const facets = range(count).filter(
      (k) =>
        bits & (1 << k) &&
        kindOfFacet(mesh, mesh.cellEntities[mesh.dimension - 1][cell * count + k]) === 'exterior facet',
    );
    return facets.length === 1
      ? BigInt(facets[0])
      : refuse('`local_facet` at a point that is not within a facet of the boundary');
  };
  return objectOf('a cell', { index: BigInt(cell), local_facet: localFacet });
}

function declaredShape(context: Context, instance: Instance): Shape {
  const shape = instance.callMethod(context, 'value_shape');
  return (shape === undefined ? [] : itemsOf(context, shape)).map((length) =>
    isInteger(length) && Number(length) > 0 && Number(length) < 100
      ? Number(length)
      : fail(wrongValue('`value_shape` must give a tuple of small positive whole numbers')),
  );
}

/** A text, or tuples of texts in the shape of the value. */
function textsOf(given: Given, value: Value): { shape: Shape; texts: string[] } {
  if (typeof value === 'string') return { shape: [], texts: [value] };
  const rows =
    value instanceof Sequence ? itemsOf(given.context, value).map((item) => textsOf(given, item)) : [];
  if (rows.length === 0 || rows.some(({ shape }) => String(shape) !== String(rows[0].shape)))
    given.refuse('cppcode', 'a text of C, or a tuple of such texts');
  return { shape: [rows.length, ...rows[0].shape], texts: rows.flatMap(({ texts }) => texts) };
}

function declarationIn(keywords: ReadonlyMap<string, Value>): Declaration {
  const [degree, element, name] = ['degree', 'element', 'name'].map(
    (keyword) => keywords.get(keyword) ?? undefined,
  );
  if (degree !== undefined && !(isInteger(degree) && Number(degree) >= 0))
    fail(wrongValue('`degree` must be a whole number of 0 or more'));
  if (element !== undefined && !(element instanceof ElementValue))
    fail(wrongValue('`element` must be an element, such as `V.ufl_element()`'));
  return {
    degree: degree === undefined ? undefined : Number(degree),
    element: element?.element,
    owner: meshOn(domainOf(keywords.get('domain') ?? null)),
    name: typeof name === 'string' ? name : undefined,
  };
}

function initialise(given: Given): void {
  const instance = instanceIn(given.value('self')) ?? given.refuse('self', 'an expression');
  const keywords = new Map((given.value('keywords') as Dict).entries() as [string, Value][]);
  const declaration = declarationIn(keywords);
  DECLARATIONS.set(instance, declaration);
  if (!given.has('cppcode')) return;
  if (declaration.degree === undefined && !declaration.element)
    fail(wrongValue('An `Expression` needs a `degree` or an `element`', 'Add `degree=2`.'));
  const parameters = [...keywords.keys()].filter((keyword) => !OWN_KEYWORDS.includes(keyword));
  for (const parameter of parameters) instance.fields.set(parameter, keywords.get(parameter) ?? null);
  const { shape, texts } = textsOf(given, given.value('cppcode'));
  const components = texts.map((text) => parseC(text, ['x', ...parameters]));
  DECLARATIONS.set(instance, { ...declaration, code: { shape, parameters, components } });
}

/** Until 2017 the user's classes came from `Expression` too, and their `__init__` passed nothing on. */
function expressionClass(name: string): PyClass {
  return PyClass.provide(
    name,
    { '__init__(self, cppcode=None, **keywords)': doing(initialise) },
    PyClass.OBJECT,
    (context, instance, { keywords }) =>
      new ExpressionObject(
        context,
        instance,
        DECLARATIONS.get(instance) ?? declarationIn(keywords ?? new Map()),
      ),
  );
}

export const EXPRESSION_NAMES: Members = {
  Expression: expressionClass('Expression'),
  UserExpression: expressionClass('UserExpression'),
};
