import type { CellName, ReferenceCell, Entity } from '../../cells/referenceCell';
import { entityName } from '../../elements/describe/entityName';
import { dimensionColour, type Drawing, type Label, type Lines, pack, type Shape } from '../scene/drawing';
import { centroid, difference } from '../scene/vectors';
import { cornersOf, normalsAt, segmentsOf, trianglesOf } from './geometry';

/** Views in which no two entities, nor two dofs of a low degree, fall on each other. */
const ANGLES: Partial<Record<CellName, Drawing['angles']>> = {
  tetrahedron: { azimuth: 112, elevation: 17 },
  hexahedron: { azimuth: 19, elevation: 13 },
};

export function viewOf(cell: ReferenceCell): Pick<Drawing, 'view' | 'angles' | 'frame'> {
  return { view: cell.dimension === 3 ? 'space' : 'flat', angles: ANGLES[cell.name], frame: cell.vertices };
}

/** The UFC name, such as e2, which also serves to pick the entity. */
export function entityId(cell: CellName, entity: Entity): string {
  return `${entityName(cell, entity).letter}${entity.index}`;
}

export function wholeOf(cell: ReferenceCell): Entity {
  return { dimension: cell.dimension, index: 0 };
}

/** The edges of a cell, dashed where they are at the back. */
export function outline(cell: ReferenceCell): Lines {
  return {
    kind: 'lines',
    positions: pack(segmentsOf(cell, wholeOf(cell))),
    paint: '--text-muted',
    width: 1.6,
    dashedBehind: cell.dimension === 3 ? pack(trianglesOf(cell, wholeOf(cell))) : undefined,
  };
}

/** A cell as tinted glass within its outline. */
export function body(cell: ReferenceCell): Shape[] {
  const positions = pack(trianglesOf(cell, wholeOf(cell)));
  const opacity = cell.dimension === 3 ? 0.04 : 0.07;
  return [{ kind: 'surface', positions, paint: '--accent', opacity }, outline(cell)];
}

/** An edge, a face or a cell in its own colour, to lay over the body. */
export function highlight(cell: ReferenceCell, entity: Entity): Shape[] {
  const paint = dimensionColour(entity.dimension);
  const width = entity.dimension === 1 ? 4.5 : 2.4;
  const { dashedBehind } = outline(cell);
  return [
    {
      kind: 'surface',
      positions: pack(trianglesOf(cell, entity)),
      paint,
      opacity: entity.dimension === 3 ? 0.1 : 0.22,
    },
    { kind: 'lines', positions: pack(segmentsOf(cell, entity)), paint, width, dashedBehind },
  ];
}

/** Vertices and edges are named from outside the cell, faces and volumes on themselves. */
export function entityLabel(cell: ReferenceCell, entity: Entity): Label {
  const corners = cornersOf(cell, entity);
  const position = centroid(corners);
  return {
    id: entityId(cell.name, entity),
    text: entityName(cell.name, entity).letter,
    subscript: String(entity.index),
    position,
    colour: dimensionColour(entity.dimension),
    awayFrom: entity.dimension < 2 ? centroid(cell.vertices) : undefined,
    along: entity.dimension === 1 ? difference(corners[1], corners[0]) : undefined,
    normals: normalsAt(cell)(position),
  };
}
