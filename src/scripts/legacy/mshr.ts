/** The plane shapes of mshr. */

import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { distance } from '../../common/vectors';
import { ownMesher } from '../../diagnostics/catalogue/scripts';
import type { Given } from '../../language/python/builtin';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { holds, type Polygon, triangulate } from '../../solver/api/triangulate';
import { MeshObject } from '../model/meshes';
import { floatsOf, readNumber } from '../python/arrays';
import { doing, membersOf, moduleOf, read, refuse } from '../python/objects';
import { scriptOf } from '../script';
import { readPoint } from './point';

/** A shape as polygons. Round ones need to know how long a side may be. */
type Outline = (side: number) => { polygons: Polygon[]; contains(x: Point): boolean };

const MOST_PARTS = 500;
const MOST_SIDES = 2000;

const COMBINATIONS = new Map<string, (a: boolean, b: boolean) => boolean>([
  ['+', (a, b) => a || b],
  ['-', (a, b) => a && !b],
  ['*', (a, b) => a && b],
]);

class ShapeObject implements PyObject {
  readonly noun = 'a shape';
  readonly subdomains: { tag: number; shape: ShapeObject }[] = [];

  constructor(
    readonly outline: Outline,
    readonly partCount = 1,
  ) {
    if (partCount > MOST_PARTS) refuse(`A shape of more than ${MOST_PARTS} parts`);
  }

  repr(): string {
    return '<shape>';
  }

  binary(_context: Context, operator: string, left: Value, right: Value): Value | undefined {
    const combine = COMBINATIONS.get(operator);
    if (!combine || !(left instanceof ShapeObject && right instanceof ShapeObject)) return undefined;
    return new ShapeObject((side) => {
      const [a, b] = [left.outline(side), right.outline(side)];
      return {
        polygons: [...a.polygons, ...b.polygons],
        contains: (x) => combine(a.contains(x), b.contains(x)),
      };
    }, left.partCount + right.partCount);
  }

  attributes(context: Context): Attributes {
    return membersOf(context, {
      'set_subdomain(i, shape)': doing((given) =>
        this.subdomains.push({
          tag: given.integer('i'),
          shape: read(given, 'shape', ShapeObject, 'a shape'),
        }),
      ),
    });
  }
}

function polygonShape(cornersFor: (side: number) => Polygon): ShapeObject {
  return new ShapeObject((side) => {
    const polygon = cornersFor(side);
    if (polygon.length < 3 || polygon.length > MOST_SIDES || !polygon.flat().every(Number.isFinite))
      refuse('This polygon', `Give it from 3 to ${MOST_SIDES} finite corners.`);
    return { polygons: [polygon], contains: (x) => holds(polygon, x) };
  });
}

function ellipse(given: Given, a: number, b: number): ShapeObject {
  const [[x, y], segments] = [
    readPoint(given, 'center'),
    given.has('segments') ? given.integer('segments') : 0,
  ];
  return polygonShape((side) => {
    const count = Math.min(
      MOST_SIDES + 1,
      segments > 0 ? segments : Math.max(5, Math.round((Math.PI * (a + b)) / side) || 0),
    );
    return range(count).map((k) => [
      x + a * Math.cos((2 * Math.PI * k) / count),
      y + b * Math.sin((2 * Math.PI * k) / count),
    ]);
  });
}

/** The resolution is the number of cells across the whole shape. A later subdomain covers an earlier one. */
function generateMesh(given: Given): Value {
  const [shape, resolution] = [
    read(given, 'domain', ShapeObject, 'a shape'),
    readNumber(given, 'resolution'),
  ];
  if (!(resolution > 0)) given.refuse('resolution', 'a positive number');
  const corners = shape.outline(Infinity).polygons.flat();
  const centre = [0, 1].map((axis) =>
    [Math.min, Math.max].reduce(
      (sum, pick) => sum + corners.map((x) => x[axis]).reduce((a, b) => pick(a, b)) / 2,
      0,
    ),
  );
  const size = (2 * corners.reduce((radius, x) => Math.max(radius, distance(x, centre)), 0)) / resolution;
  const whole = shape.outline(size / 2);
  const parts = shape.subdomains.map(({ tag, shape: part }) => ({ tag, ...part.outline(size / 2) }));
  const regionAt = (x: Point): number | undefined =>
    whole.contains(x) ? (parts.findLast((part) => part.contains(x))?.tag ?? 0) : undefined;
  scriptOf(given.context).note(ownMesher());
  return new MeshObject(
    given.context,
    triangulate(
      [whole, ...parts].flatMap(({ polygons }) => polygons),
      regionAt,
      size,
    ),
  );
}

export const MSHR = moduleOf('mshr', {
  'Rectangle(a, b)': (given) => {
    const [[x0, y0], [x1, y1]] = [readPoint(given, 'a'), readPoint(given, 'b')];
    return polygonShape(() => [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ]);
  },
  'Circle(center, radius, segments=0)': (given) =>
    ellipse(given, readNumber(given, 'radius'), readNumber(given, 'radius')),
  'Ellipse(center, a, b, segments=0)': (given) =>
    ellipse(given, readNumber(given, 'a'), readNumber(given, 'b')),
  'Polygon(vertices)': (given) => {
    const corners = given
      .items('vertices')
      .map((vertex) => [...floatsOf(given.context, vertex).subarray(0, 2)]);
    return polygonShape(() => corners);
  },
  ...Object.fromEntries(
    ['Box', 'Sphere', 'Cylinder', 'Cone', 'Ellipsoid'].map((name) => [
      `${name}(*arguments)`,
      () => refuse('Meshing a solid', 'Mesh it with Gmsh, and read the file with `Mesh`.'),
    ]),
  ),
  'generate_mesh(domain, resolution)': generateMesh,
});
