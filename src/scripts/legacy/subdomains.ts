/** `MeshFunction`, and the ways to say where something is: a `SubDomain`, a function of Python, or a text of C. */

import type { Point } from '../../cells/referenceCell';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { dimensionOfKind } from '../../forms/loweredForm';
import { NdArray } from '../../language/modules/arrays/ndArray';
import { packed } from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import { instanceIn, PyClass } from '../../language/python/classes';
import type { Dict } from '../../language/python/dict';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { list } from '../../language/python/sequence';
import { UserFunction } from '../../language/python/userFunction';
import { isTrue } from '../../language/python/value';
import { entitiesInside, type Mesh, type Periodicity, periodicity } from '../../solver/api';
import { numbersWhere } from '../../solver/mesh/mesh';
import { Markers, type MeshObject, readMesh } from '../model/meshes';
import { arrayOver, floatsOf, numberOf, readFloats, readNumber, readPosition } from '../python/arrays';
import { call, doing, type Members, membersOf, NOTHING, read, refuse, type Run } from '../python/objects';
import { scriptOf } from '../script';
import { parseC } from './cExpression';
import { DOLFIN_EPS, near } from './cLibrary';
import { DIMENSIONS, EntityObject } from './entities';

const TYPES = new Map([
  ['size_t', 'int64'],
  ['int', 'int64'],
  ['uint', 'int64'],
  ['double', 'float64'],
  ['bool', 'bool'],
] as const);

export class MeshFunctionObject extends Markers {
  readonly noun = 'a mesh function';
  readonly array: NdArray;

  constructor(given: Given, owner: MeshObject, dimension: number) {
    super(owner, dimension);
    const count = owner.mesh.entityCounts[dimension];
    const type =
      [...TYPES].find(([name]) => name === given.value('type'))?.[1] ??
      given.refuse('type', '`"size_t"`, `"int"`, `"double"` or `"bool"`');
    scriptOf(given.context).allocate(count);
    const isFromMesh = given.value('value') === MESH_DOMAINS;
    const entries = Array<Value>(count).fill(isFromMesh ? 0n : (given.value('value') ?? 0n));
    for (const { kind, tag, members } of isFromMesh ? owner.mesh.groups : [])
      if (dimension === dimensionOfKind(kind, owner.mesh.dimension))
        for (const member of members) entries[member] = tag;
    this.array = new NdArray(packed(type, [count], entries));
    this.array.view.store.onWrite = () => this.version++;
  }

  find(number: number): Int32Array {
    const { store } = this.array.view;
    return numbersWhere(this.array.length(), (entity) => Number(store.get(entity)) === number);
  }

  numbers(): number[] {
    return [...new Set(Array.from(this.array.iterate(), Number))];
  }

  length(): number {
    return this.array.length();
  }

  item(context: Context, key: Value): Value {
    return this.array.item(context, this.placeOf(key));
  }

  setItem(context: Context, key: Value, value: Value): void {
    this.array.setItem(context, this.placeOf(key), value);
  }

  mark(context: Context, entities: Iterable<number>, value: Value): void {
    for (const entity of entities) this.array.view.store.set(context, entity, value);
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      'array()': () => this.array,
      'dim()': () => BigInt(this.dimension),
      'size()': () => BigInt(this.length()),
      'mesh()': () => this.owner,
      'rename(name, label)': NOTHING,
      'set_all(value)': doing((given) =>
        this.mark(context, Array(this.length()).keys(), given.value('value')),
      ),
      'set_value(index, value)': doing((given) =>
        this.setItem(context, given.value('index'), given.value('value')),
      ),
      'where_equal(value)': (given) => list(Array.from(this.find(readNumber(given, 'value')), BigInt)),
    });
  }

  private placeOf(key: Value): Value {
    if (!(key instanceof EntityObject)) return key;
    return key.owner === this.owner && key.dimension === this.dimension
      ? BigInt(key.index)
      : fail(wrongValue('This entity is of another mesh, or of another dimension, than the mesh function'));
  }
}

/** What `mesh.domains()` gives. As the value of a mesh function, it stands for the mesh's own groups. */
export const MESH_DOMAINS: PyObject = { noun: 'the domains of a mesh', repr: () => '<MeshDomains>' };

export type Test = (x: Point, isOnBoundary: boolean) => boolean;

/** A subdomain that is not of a class of the user's. */
class TestObject implements PyObject {
  readonly noun = 'a subdomain';

  constructor(
    readonly test: Test,
    private readonly parameters = new Map<string, number>(),
  ) {}

  repr(): string {
    return '<SubDomain>';
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      ...Object.fromEntries(this.parameters),
      'mark(markers, value, check_midpoint=True)': doing((given) => mark(given, this.test)),
      'inside(x, on_boundary)': (given) =>
        this.test(readFloats(given, 'x'), isTrue(context, given.value('on_boundary'))),
    });
  }

  setAttribute(context: Context, name: string, value: Value): boolean {
    return this.parameters.has(name) && Boolean(this.parameters.set(name, numberOf(context, value)));
  }
}

function compiled(text: string, parameters = new Map<string, number>()): TestObject {
  const holds = parseC(text, ['x', 'on_boundary', ...parameters.keys()]);
  const test: Test = (x, isOnBoundary) =>
    holds([x, [Number(isOnBoundary)], ...Array.from(parameters.values(), (value) => [value])]) !== 0;
  return new TestObject(test, parameters);
}

export function readTest(given: Given, name: string): Test {
  const [{ context, site }, value] = [given, given.value(name)];
  if (typeof value === 'string') return compiled(value).test;
  if (value instanceof TestObject) return value.test;
  const instance = instanceIn(value);
  const inside = instance?.type.find('inside') ? instance.attributes(context).get('inside')?.() : value;
  if (inside === undefined || (inside === value && !(value instanceof UserFunction)))
    return given.refuse(
      name,
      'a `SubDomain` with `inside`, a function of `x`, or a text such as `"on_boundary"`',
    );
  const takesOne = inside instanceof UserFunction && inside.signature.formals.length === 1;
  return (x, isOnBoundary) => {
    context.site = { span: site.span };
    return isTrue(
      context,
      call(context, inside, arrayOver(Float64Array.from(x)), ...(takesOne ? [] : [isOnBoundary])),
    );
  };
}

export function checksMidpoint(given: Given): boolean {
  return !given.isPassed('check_midpoint') || isTrue(given.context, given.value('check_midpoint'));
}

function mark(given: Given, test: Test): void {
  const markers = read(given, 'markers', MeshFunctionObject, 'a `MeshFunction`');
  markers.mark(
    given.context,
    entitiesInside(markers.owner.mesh, markers.dimension, test, checksMidpoint(given)),
    given.value('value'),
  );
}

const PERIODICITIES = new WeakMap<Mesh, Periodicity[]>();

/** Two spaces with the same sides made one get the same object, so that they count as equal. */
export function readPeriodicity(given: Given, name: string, mesh: Mesh): Periodicity | undefined {
  if (!given.has(name)) return undefined;
  const [instance, inside] = [instanceIn(given.value(name)), readTest(given, name)];
  if (!instance?.type.find('map')) return given.refuse(name, 'a `SubDomain` with `inside` and `map`');
  const made = periodicity(
    mesh,
    (x) => inside(x, true),
    (x) => {
      // An image that `map` does not set lies nowhere.
      const y = new Float64Array(x.length).fill(Number.MAX_VALUE);
      instance.callMethod(given.context, 'map', {
        positional: [arrayOver(Float64Array.from(x)), arrayOver(y)],
      });
      return [...y];
    },
  );
  const known = PERIODICITIES.get(mesh) ?? [];
  const same = known.find(({ cellEntities }) =>
    cellEntities.every((numbers, d) => numbers.every((n, k) => n === made.cellEntities[d][k])),
  );
  if (!same) PERIODICITIES.set(mesh, [...known, made]);
  return same ?? made;
}

const ofKind =
  (dimensionIn: (mesh: Mesh, given: Given) => number): Run =>
  (given) => {
    if (typeof given.value('dim') === 'string')
      refuse(
        'Reading a mesh function from a file',
        'Read a Gmsh file, and give `mesh.domains()` as the value.',
      );
    const owner = readMesh(given, 'mesh');
    return new MeshFunctionObject(given, owner, dimensionIn(owner.mesh, given));
  };

export const SUBDOMAIN_NAMES: Members = {
  DOLFIN_EPS,
  DOLFIN_EPS_LARGE: 1e-14,
  DOLFIN_PI: Math.PI,
  'near(x, x0, eps=DOLFIN_EPS)': (given) =>
    near(readNumber(given, 'x'), readNumber(given, 'x0'), readNumber(given, 'eps', DOLFIN_EPS)),
  'between(x, range)': (given) => {
    const [x, [low, high]] = [readNumber(given, 'x'), floatsOf(given.context, given.value('range'))];
    return x >= low - DOLFIN_EPS && x <= high + DOLFIN_EPS;
  },
  'MeshFunction(type, mesh, dim, value=None)': ofKind((mesh, given) =>
    readPosition(given, 'dim', mesh.dimension + 1),
  ),
  ...Object.fromEntries(
    ['Cell', 'Facet', 'Edge', 'Vertex'].map((kind) => [
      `${kind}Function(type, mesh, value=None)`,
      ofKind(DIMENSIONS[kind]),
    ]),
  ),
  SubDomain: PyClass.provide('SubDomain', {
    '__init__(self)': NOTHING,
    'mark(self, markers, value, check_midpoint=True)': doing((given) => mark(given, readTest(given, 'self'))),
  }),
  'AutoSubDomain(inside)': (given) => new TestObject(readTest(given, 'inside')),
  'DomainBoundary()': () => new TestObject((_, isOnBoundary) => isOnBoundary),
  'CompiledSubDomain(text, **parameters)': (given) =>
    compiled(
      given.string('text'),
      new Map(
        (given.value('parameters') as Dict)
          .entries()
          .map(([name, value]) => [name as string, numberOf(given.context, value)]),
      ),
    ),
};
