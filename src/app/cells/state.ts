import * as v from 'valibot';
import { CELL_NAMES, NUMBERINGS } from '../../cells/referenceCell';

/** What links and drafts store of the Reference cells panel. */
export const cellsStateSchema = v.object({
  cell: v.picklist(CELL_NAMES),
  /** One cell with its entities, or two neighbours and the facet that they share. */
  view: v.picklist(['numbering', 'neighbours']),
  /** Whether each neighbour numbers its vertices in the order of their global numbers. */
  sorted: v.boolean(),
  /** That of a quadrilateral or a hexahedron. Without it, UFC's. */
  numbering: v.optional(v.picklist(NUMBERINGS)),
  /** That in which the right one of two such cells sees their facet. */
  orientation: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(7))),
  /** The dimensions of the entities whose labels are switched off. */
  hiddenLabels: v.pipe(v.array(v.picklist([0, 1, 2, 3])), v.maxLength(4)),
});

export type CellsState = v.InferOutput<typeof cellsStateSchema>;

export const DEFAULT_CELLS_STATE: CellsState = {
  cell: 'tetrahedron',
  view: 'numbering',
  sorted: true,
  hiddenLabels: [],
};
