import type { ReferenceCell } from '../../cells/referenceCell';
import { centroid, difference, scaled } from '../../common/vectors';
import { type Arrows, dimensionColour, type Drawing, type Label, pack } from '../scene/drawing';
import { moved } from '../scene/vectors';
import { body, entityLabel, highlight } from './figure';
import { cornersOf, entitiesOf, entitiesWithin, normalsAt } from './geometry';
import type { Neighbour } from './neighbours';

/** How far each cell is pulled from the other, by its dimension. */
const PULL = [0, 0.22, 0.24, 0.5];

/** Two cells a little apart, with global numbers in discs, local names beside them, and the shared edges as arrows. */
export function neighboursDrawing(pair: readonly Neighbour[], hiddenLabels: readonly number[]): Drawing {
  const apart = pair.map((neighbour, side) => ({ ...neighbour, cell: pulled(neighbour.cell, 2 * side - 1) }));
  return {
    view: pair[0].cell.dimension === 3 ? 'space' : 'flat',
    angles: { azimuth: pair[0].cell.name === 'hexahedron' ? 36 : 24, elevation: 16 },
    frame: apart.flatMap(({ cell }) => cell.vertices),
    shapes: apart.flatMap((neighbour) => {
      const { cell, facet } = neighbour;
      const face = highlight(cell, facet).filter(({ kind }) => kind === 'surface');
      return [...body(cell), ...face, edgeArrows(neighbour)];
    }),
    markers: apart.flatMap(({ cell, globals }) =>
      cell.vertices.map((position, v) => ({
        position,
        text: String(globals[v]),
        colour: '--text' as const,
        normals: normalsAt(cell)(position),
      })),
    ),
    labels: [
      ...apart.flatMap(({ cell, facet }) =>
        [
          ...entitiesOf(cell).filter(({ dimension }) => dimension === 0),
          ...(facet.dimension > 0 ? [facet] : []),
        ]
          .filter(({ dimension }) => !hiddenLabels.includes(dimension))
          .map((entity) => entityLabel(cell, entity)),
      ),
      ...apart.flatMap(axisLabels),
    ],
  };
}

/** On a square face the arrows alone do not tell the first axis from the second. */
function axisLabels({ cell, facet, corners: [origin, ...ends] }: Neighbour): Label[] {
  if (cell.name !== 'hexahedron') return [];
  return ends.map((end, axis) => ({
    text: 'st'[axis],
    subscript: '',
    position: centroid([cell.vertices[origin], cell.vertices[end]]),
    colour: dimensionColour(1),
    awayFrom: centroid(cornersOf(cell, facet)),
    along: difference(cell.vertices[end], cell.vertices[origin]),
  }));
}

function pulled(cell: ReferenceCell, direction: number): ReferenceCell {
  return {
    ...cell,
    vertices: cell.vertices.map((vertex) => moved(vertex, [direction], PULL[cell.dimension])),
  };
}

/** An edge runs from its lower local vertex to its higher. */
function edgeArrows({ cell, facet }: Neighbour): Arrows {
  const edges = entitiesWithin(cell, facet, 1).map((edge) => cornersOf(cell, edge));
  return {
    kind: 'arrows',
    origins: pack(edges.map(([from]) => from)),
    vectors: pack(edges.map(([from, to]) => scaled(0.68, difference(to, from)))),
    paint: dimensionColour(1),
    headLength: 0.12,
  };
}
