import type { ComponentType } from 'react';
import { onDemand } from './layout/onDemand';
import type { PanelProps } from './panel';
import type { PanelId, PanelStates } from './session/panelStates';

/** The panels that keep a state of their own. Each is loaded when its tab is first shown. */
export const PANELS: { readonly [Id in PanelId]: ComponentType<PanelProps<PanelStates[Id]>> } = {
  element: onDemand(() => import('./element/ElementPanel')),
  tensor: onDemand(() => import('./tensor/TensorPanel')),
  solve: onDemand(() => import('./solve/SolvePanel')),
  cells: onDemand(() => import('./cells/CellsPanel')),
  stages: onDemand(() => import('./stages/StagesPanel')),
};
