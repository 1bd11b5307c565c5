import * as v from 'valibot';
import { CELL_NAMES } from '../../cells/polytope';

export const LABEL_KINDS = ['dofs', 'vertices', 'edges', 'faces'] as const;

/** The longest name of an element that is stored. */
export const NAME_LIMIT = 1000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const menuChoiceSchema = v.object({
  /** Any name of an entry of the menu. */
  family: v.pipe(v.string(), v.maxLength(NAME_LIMIT)),
  cell: v.picklist(CELL_NAMES),
  /** The degree of the polynomials, in both dialects; for a quadrature element, its points per axis. */
  degree: count,
  shape: v.picklist(['single', 'vector', 'tensor', 'symmetric']),
  variant: v.optional(v.picklist(['gll_warped', 'broken', 'interior', 'facet', 'edge', 'vertex'])),
});

/** What links and drafts store of the Element panel. Whatever no longer exists is passed over when shown. */
export const elementStateSchema = v.object({
  /** An element of the source by its name, one from the menu, or null for the panel's own choice. */
  element: v.nullable(v.union([v.pipe(v.string(), v.maxLength(NAME_LIMIT)), menuChoiceSchema])),
  /** The way down the tree of a mixed element to the part that is drawn. */
  part: v.pipe(v.array(count), v.maxLength(100)),
  /** The selected dof, by its number in the whole element. */
  dof: v.nullable(count),
  /** The height of a slice through its basis function on a solid cell, or null for that of the dof. */
  slice: v.optional(v.nullable(v.pipe(v.number(), v.minValue(0), v.maxValue(1))), null),
  /** Of the value of its basis function, to plot alone. */
  component: v.optional(count),
  /** Without one, the dofs are shown. */
  view: v.optional(v.picklist(['dofs', 'basis', 'neighbours', 'families'])),
  /** What is plotted across two cells. */
  quantity: v.optional(v.pipe(v.string(), v.maxLength(NAME_LIMIT))),
  labels: v.pipe(v.array(v.picklist(LABEL_KINDS)), v.maxLength(LABEL_KINDS.length)),
});

export type ElementState = v.InferOutput<typeof elementStateSchema>;
export type MenuChoice = v.InferOutput<typeof menuChoiceSchema>;
export type View = NonNullable<ElementState['view']>;
export type LabelKind = (typeof LABEL_KINDS)[number];

export const DEFAULT_ELEMENT_STATE: ElementState = {
  element: null,
  part: [],
  dof: null,
  slice: null,
  labels: [...LABEL_KINDS],
};
