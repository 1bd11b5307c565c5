import { type ComponentType, lazy } from 'react';
import type { PanelProps } from './panel';
import type { PanelId, PanelStates } from './session/panelStates';

/** The panels that keep a state of their own. Each is loaded when its tab is first shown. */
export const PANELS: { readonly [Id in PanelId]: ComponentType<PanelProps<PanelStates[Id]>> } = {
  element: lazy(() => import('./element/ElementPanel')),
  tensor: lazy(() => import('./tensor/TensorPanel')),
  solve: lazy(() => import('./solve/SolvePanel')),
  cells: lazy(() => import('./cells/CellsPanel')),
  stages: lazy(() => import('./stages/StagesPanel')),
};
