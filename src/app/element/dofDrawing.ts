import type { Point, ReferenceCell } from '../../cells/referenceCell';
import type { DofSummary } from '../../elements/describe/exploration';
import { normalsAt } from '../cells/geometry';
import { type Arrows, dimensionColour, type Marker, pack } from '../scene/drawing';
import { moved, withLength } from '../scene/vectors';

/** The mark of a dof: its place and, for a moment, its arrow from `dof.location`. */
export interface DofMark {
  readonly dof: DofSummary;
  readonly position: Point;
  readonly arrow?: Point;
}

export function dofMarks(dofs: readonly DofSummary[]): DofMark[] {
  const keyOf = (point: Point): string => point.map((x) => Math.round(1e6 * x)).join();
  const directions = new Map<string, Set<string>>();
  for (const { location, direction } of dofs) {
    const there = directions.get(keyOf(location)) ?? new Set();
    if (direction) directions.set(keyOf(location), there.add(keyOf(direction)));
  }
  return dofs.map((dof) => {
    if (!dof.direction) return { dof, position: dof.location };
    // Where arrows part from one point, each carries its number, so that it is plain which is whose.
    const isShared = (directions.get(keyOf(dof.location))?.size ?? 0) > 1;
    // The moments of an edge lie about 1/(degree + 1) apart.
    const arrow = withLength(dof.direction, Math.min(0.24, (isShared ? 0.75 : 0.6) / (dof.degree + 1)));
    return { dof, arrow, position: isShared ? moved(dof.location, arrow, 0.45) : dof.location };
  });
}

/** The arrows of the moments, in the colours of their entities. */
export function dofArrows(marks: readonly DofMark[]): Arrows[] {
  return [1, 2, 3].flatMap((dimension) => {
    const moments = marks.filter(({ dof, arrow }) => arrow && dof.entity.dimension === dimension);
    if (moments.length === 0) return [];
    return {
      kind: 'arrows',
      origins: pack(moments.map(({ dof }) => dof.location)),
      vectors: pack(moments.map(({ arrow = [] }) => arrow)),
      paint: dimensionColour(dimension),
      headLength: Math.min(0.065, 0.36 * Math.hypot(...(moments[0].arrow ?? []))),
    };
  });
}

/** A marker for each dof, whose id is its number. */
export function dofMarkers(cell: ReferenceCell, marks: readonly DofMark[], numbered: boolean): Marker[] {
  const normals = normalsAt(cell);
  return marks.map(({ dof, position }) => ({
    id: String(dof.number),
    text: numbered ? String(dof.number) : undefined,
    position,
    colour: dimensionColour(dof.entity.dimension),
    normals: normals(dof.location),
  }));
}
