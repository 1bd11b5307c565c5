import { referenceCell } from '../../cells/referenceCell';
import type { Exploration } from '../../elements/describe/exploration';
import { body, entityLabel, highlight, viewOf } from '../cells/figure';
import { entitiesOf } from '../cells/geometry';
import type { Drawing } from '../scene/drawing';
import { moved } from '../scene/vectors';
import { dofArrows, dofMarkers, dofMarks } from './dofDrawing';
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
  const marks = dofMarks(dofs);
  const plot = selected?.plot && plotDrawing(cell, selected.plot, selected.location);
  const numbered = labels.includes('dofs');
  const shown = marks.filter(
    ({ dof }) => !plot || dofs.length <= MOST_ON_A_PLOT.dots || dof.number === selected.number,
  );
  const markers = dofMarkers(cell, shown, numbered && (!plot || dofs.length <= MOST_ON_A_PLOT.numbers));
  const entityLabels = entitiesOf(cell)
    .filter(({ dimension }) => dimension < cell.dimension && labels.includes(ENTITY_LABELS[dimension]))
    .filter(({ dimension }) => !plot || dimension === 0)
    .map((entity) => entityLabel(cell, entity));
  if (plot) return { ...plot, markers, labels: [...(plot.labels ?? []), ...entityLabels] };
  const tips = marks.flatMap(({ dof, arrow }) => (arrow ? [moved(dof.location, arrow, 0.6)] : []));
  return {
    ...viewOf(cell),
    frame: [...cell.vertices, ...tips],
    // Several dofs at a vertex stand around it, and need more room.
    margin: facts.dofsPerEntity[0] > 1 ? 3.5 : 2.7,
    shapes: [...body(cell), ...dofArrows(marks)],
    markers,
    labels: entityLabels,
  };
}

/** The same drawing with the selected dof lit, and the one that is pointed at, together with its entity. */
export function withDofsLit(
  drawing: Drawing,
  { cell, dofs, selected }: Exploration,
  pointed?: number,
): Drawing {
  const lit = [selected?.number, pointed].map(String);
  const entity = selected?.plot ? undefined : dofs.find(({ number }) => number === pointed)?.entity;
  return {
    ...drawing,
    shapes: entity ? [...drawing.shapes, ...highlight(referenceCell(cell), entity)] : drawing.shapes,
    markers: drawing.markers?.map((marker) =>
      lit.includes(marker.id ?? '') ? { ...marker, emphasis: 'lit', caption: marker.id } : marker,
    ),
  };
}
