import type { Point } from '../../cells/referenceCell';
import { cross, distance, dot } from '../../common/vectors';
import type { Given } from '../../language/python/builtin';
import { toFloat } from '../../language/python/numbers';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { isNumeric } from '../../language/python/value';
import { arrayOver, floatArray, readFloats } from '../python/arrays';
import { membersOf } from '../python/objects';

/** It has three coordinates, whatever the mesh. */
export class PointObject implements PyObject {
  readonly noun = 'a point';
  readonly x: Float64Array;

  constructor([x = 0, y = 0, z = 0]: Point) {
    this.x = Float64Array.of(x, y, z);
  }

  repr(): string {
    return `<Point x = ${this.x[0]} y = ${this.x[1]} z = ${this.x[2]}>`;
  }

  iterate(): Iterable<Value> {
    return this.x;
  }

  item(context: Context, key: Value): Value {
    return arrayOver(this.x).item(context, key);
  }

  setItem(context: Context, key: Value, value: Value): void {
    arrayOver(this.x).setItem(context, key, value);
  }

  binary(_context: Context, operator: string, left: Value, right: Value): Value | undefined {
    const x = [...this.x];
    if (left instanceof PointObject && right instanceof PointObject)
      return '+-'.includes(operator)
        ? new PointObject(x.map((c, k) => (operator === '+' ? c + right.x[k] : c - right.x[k])))
        : undefined;
    if (operator === '/' && isNumeric(right)) return new PointObject(x.map((c) => c / toFloat(right)));
    const factor = left === this ? right : left;
    return operator === '*' && isNumeric(factor)
      ? new PointObject(x.map((c) => c * toFloat(factor)))
      : undefined;
  }

  attributes(context: Context): Attributes {
    const x = [...this.x];
    return membersOf(context, {
      'x()': () => x[0],
      'y()': () => x[1],
      'z()': () => x[2],
      'array()': () => floatArray(context, x),
      'norm()': () => Math.hypot(...x),
      'distance(p)': (given) => distance(x, readPoint(given, 'p')),
      'dot(p)': (given) => dot(x, readPoint(given, 'p')),
      'cross(p)': (given) => new PointObject(cross(x, readPoint(given, 'p'))),
    });
  }
}

export function readPoint(given: Given, name: string): number[] {
  const x = readFloats(given, name);
  return x.length <= 3 ? [...new PointObject(x).x] : given.refuse(name, 'a point');
}
