import type * as v from 'valibot';
import { cellsStateSchema, DEFAULT_CELLS_STATE } from '../cells/state';
import { DEFAULT_ELEMENT_STATE, elementStateSchema } from '../element/state';
import { DEFAULT_SOLVE_STATE, solveStateSchema } from '../solve/state';
import { DEFAULT_STAGES_STATE, stagesStateSchema } from '../stages/state';
import { DEFAULT_TENSOR_STATE, tensorStateSchema } from '../tensor/state';

/** What each panel stores in links and drafts. A schema may grow, but must accept all that it ever did. */
export const PANEL_SCHEMAS = {
  element: elementStateSchema,
  tensor: tensorStateSchema,
  solve: solveStateSchema,
  cells: cellsStateSchema,
  stages: stagesStateSchema,
};

export type PanelId = keyof typeof PANEL_SCHEMAS;
export type PanelStates = { readonly [Id in PanelId]: v.InferOutput<(typeof PANEL_SCHEMAS)[Id]> };

export const DEFAULT_PANEL_STATES: PanelStates = {
  element: DEFAULT_ELEMENT_STATE,
  tensor: DEFAULT_TENSOR_STATE,
  solve: DEFAULT_SOLVE_STATE,
  cells: DEFAULT_CELLS_STATE,
  stages: DEFAULT_STAGES_STATE,
};
