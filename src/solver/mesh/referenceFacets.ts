import {
  CELL_NAMES,
  type CellName,
  outwardNormal,
  type Point,
  referenceCell,
} from '../../cells/referenceCell';
import { dot } from '../../common/vectors';

/** Each facet of each reference cell as the plane normal · X = level. */
const PLANES = new Map(
  CELL_NAMES.map((name) => {
    const cell = referenceCell(name);
    const planes = cell.facets.map(([vertex], facet) => {
      const normal = outwardNormal(cell, facet);
      return { normal, level: dot(normal, cell.vertices[vertex]) };
    });
    return [name, planes];
  }),
);

/** The facets on which a point of a reference cell lies, a bit for each. */
export function facetsAt(cell: CellName, point: Point): number {
  return (PLANES.get(cell) ?? []).reduce(
    (bits, { normal, level }, facet) =>
      Math.abs(dot(normal, point) - level) < 1e-12 ? bits | (1 << facet) : bits,
    0,
  );
}
