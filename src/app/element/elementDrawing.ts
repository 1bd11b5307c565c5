import { type ReferenceCell, referenceCell } from '../../cells/referenceCell';
import type { DrawnDof } from '../../common/dofSymbol';
import type { Exploration } from '../../elements/describe/exploration';
import { entityLabel, highlight } from '../cells/figure';
import { entitiesOf } from '../cells/geometry';
import type { Drawing, Marker } from '../scene/drawing';
import { dofMarkers, dofMarks, dofsDrawing } from './dofDrawing';
import { plotDrawing } from './plotDrawing';
import type { LabelKind } from './state';

const ENTITY_LABELS = ['vertices', 'edges', 'faces'] as const;

/** So that they leave a plot in view, more dofs than this lose their numbers, and then all but the selected go. */
const MOST_ON_A_PLOT = { numbers: 6, dots: 60 };

/** The dofs of an element on its cell, over the basis function of the selected one. */
export function elementDrawing(
  { cell: name, facts, dofs, selected }: Exploration,
  labels: readonly LabelKind[],
): Drawing {
  const cell = referenceCell(name);
  const plot = selected?.plot && plotDrawing([cell], selected.plot, selected.location);
  const numbered = labels.includes('dofs');
  const entityLabels = entitiesOf(cell)
    .filter(({ dimension }) => dimension < cell.dimension && labels.includes(ENTITY_LABELS[dimension]))
    .filter(({ dimension }) => !plot || dimension === 0)
    .map((entity) => entityLabel(cell, entity));
  // Several dofs at a vertex stand around it, and need more room.
  if (!plot)
    return {
      ...dofsDrawing(cell, dofs, numbered),
      margin: facts.dofsPerEntity[0] > 1 ? 3.5 : 2.7,
      labels: entityLabels,
    };
  const markers = markersOnPlot(cell, dofs, selected.number, numbered);
  return { ...plot, markers, labels: [...(plot.labels ?? []), ...entityLabels] };
}

export function markersOnPlot(
  cell: ReferenceCell,
  dofs: readonly DrawnDof[],
  selected: number,
  numbered: boolean,
): Marker[] {
  const shown = dofMarks(dofs).filter(
    ({ dof }) => dofs.length <= MOST_ON_A_PLOT.dots || dof.number === selected,
  );
  return dofMarkers(cell, shown, numbered && dofs.length <= MOST_ON_A_PLOT.numbers);
}

export function lit(marker: Marker): Marker {
  return { ...marker, emphasis: 'lit', caption: marker.id };
}

/** The same drawing with the selected dof lit, and the one that is pointed at, together with its entity. */
export function withDofsLit(
  drawing: Drawing,
  { cell, dofs, selected }: Exploration,
  pointed?: number,
): Drawing {
  const ids = [selected?.number, pointed].map(String);
  const entity = selected?.plot ? undefined : dofs.find(({ number }) => number === pointed)?.entity;
  return {
    ...drawing,
    shapes: entity ? [...drawing.shapes, ...highlight(referenceCell(cell), entity)] : drawing.shapes,
    markers: drawing.markers?.map((marker) => (ids.includes(marker.id ?? '') ? lit(marker) : marker)),
  };
}
