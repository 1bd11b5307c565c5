/** The symbols of dofs: markers, which can carry numbers, and the arrows, strokes and bars that go with them. */
import type { Point, ReferenceCell } from '../../cells/referenceCell';
import type { DrawnDof } from '../../common/dofSymbol';
import { range } from '../../common/shape';
import { body, viewOf } from '../cells/figure';
import { normalsAt } from '../cells/geometry';
import { dimensionColour, type Drawing, type Marker, pack, type Shape } from '../scene/drawing';
import { moved, withLength } from '../scene/vectors';

/** The mark of a dof: the place of its marker and, if its symbol has a direction, the segments of that. */
export interface DofMark {
  readonly dof: DrawnDof;
  readonly position: Point;
  readonly segments: readonly { readonly from: Point; readonly vector: Point }[];
}

/** Between the strokes of a higher derivative. */
const STROKE_GAP = 0.025;

export function dofMarks(dofs: readonly DrawnDof[]): DofMark[] {
  const keyOf = (point: Point): string => point.map((x) => Math.round(1e6 * x)).join();
  const directions = new Map<string, Set<string>>();
  for (const { location, symbol } of dofs) {
    const there = directions.get(keyOf(location)) ?? new Set();
    directions.set(keyOf(location), there.add('direction' in symbol ? keyOf(symbol.direction) : ''));
  }
  return dofs.map((dof): DofMark => {
    const { symbol, location, degree } = dof;
    if (!('direction' in symbol)) return { dof, position: location, segments: [] };
    // Where symbols part from one point, each carries its number, so that it is plain which is whose.
    const isShared = (directions.get(keyOf(location))?.size ?? 0) > 1;
    // The moments of an edge lie about 1/(degree + 1) apart.
    const length = symbol.kind === 'stroke' ? 0.26 : Math.min(0.24, (isShared ? 0.75 : 0.6) / (degree + 1));
    const vector = withLength(symbol.direction, length);
    const aside = (share: number): Point => (isShared ? moved(location, vector, share) : location);
    switch (symbol.kind) {
      case 'arrow':
        return { dof, position: aside(0.45), segments: [{ from: location, vector }] };
      case 'double arrow': {
        const segments = [0.7, -0.7].map((share) => ({ from: location, vector: moved([], vector, share) }));
        return { dof, position: aside(0.95), segments };
      }
      case 'bar':
        return {
          dof,
          position: aside(0.6),
          segments: [{ from: moved(location, vector, -0.55), vector: moved([], vector, 1.1) }],
        };
      case 'stroke': {
        const across = withLength([-vector[1], vector[0]], STROKE_GAP);
        const start = moved(location, vector, isShared ? 0 : -0.5);
        const segments = range(symbol.order).map((k) => ({
          from: moved(start, across, k - (symbol.order - 1) / 2),
          vector,
        }));
        return { dof, position: aside(1), segments };
      }
    }
  });
}

/** In the colours of their entities. */
export function dofShapes(marks: readonly DofMark[]): Shape[] {
  const groups = new Map<string, DofMark[]>();
  for (const mark of marks.filter(({ segments }) => segments.length > 0)) {
    const key = `${mark.dof.symbol.kind} ${mark.dof.entity.dimension}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(mark);
  }
  return [...groups.values()].map((group): Shape => {
    const { symbol, entity } = group[0].dof;
    const paint = dimensionColour(entity.dimension);
    const segments = group.flatMap((mark) => mark.segments);
    if (symbol.kind === 'bar' || symbol.kind === 'stroke') {
      const positions = pack(segments.flatMap(({ from, vector }) => [from, moved(from, vector)]));
      return { kind: 'lines', positions, paint, width: symbol.kind === 'bar' ? 5.5 : 2.4 };
    }
    return {
      kind: 'arrows',
      origins: pack(segments.map(({ from }) => from)),
      vectors: pack(segments.map(({ vector }) => vector)),
      paint,
      headLength: Math.min(0.065, 0.36 * Math.hypot(...segments[0].vector)),
    };
  });
}

/** A marker for each dof, whose id is its number. */
export function dofMarkers(cell: ReferenceCell, marks: readonly DofMark[], numbered: boolean): Marker[] {
  const normals = normalsAt(cell);
  return marks.map(({ dof: { number, entity, location, symbol }, position }) => ({
    id: String(number),
    text: numbered ? String(number) : undefined,
    position,
    colour: dimensionColour(entity.dimension),
    normals: normals(location),
    square: symbol.kind === 'square',
    circle: symbol.kind === 'circle' ? symbol.order : undefined,
  }));
}

/** The points that a picture must hold for these marks. Circles are sized on screen, so their room is an estimate. */
export function dofFrame(marks: readonly DofMark[]): Point[] {
  return marks.flatMap(({ dof: { symbol, location }, segments }) =>
    symbol.kind === 'circle'
      ? [-1, 1].map((sign) =>
          moved(location, [1, 1, location.length > 2 ? 1 : 0], sign * 0.09 * symbol.order),
        )
      : segments.flatMap(({ from, vector }) => [from, moved(from, vector, 0.6)]),
  );
}

/** Dofs on their cell. */
export function dofsDrawing(cell: ReferenceCell, dofs: readonly DrawnDof[], numbered: boolean): Drawing {
  const marks = dofMarks(dofs);
  return {
    ...viewOf(cell),
    frame: [...cell.vertices, ...dofFrame(marks)],
    shapes: [...body(cell), ...dofShapes(marks)],
    markers: dofMarkers(cell, marks, numbered),
  };
}
