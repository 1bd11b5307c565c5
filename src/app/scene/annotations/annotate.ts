import type { Drawing } from '../drawing';
import type { Look } from '../look';
import type { Projection, Rectangle } from '../projection';
import { Pen } from './Pen';
import { arrowSpots, type PlacedLabel, placeLabels } from './placeLabels';
import { type PlacedMarker, placeMarkers } from './placeMarkers';
import { disc } from './spots';

/** More markers than this leave no gaps, so labels lie on them instead of between them. */
const MOST_MARKERS_AVOIDED = 400;

/** Places and paints the markers and the labels of a drawing. */
export function annotate(
  context: CanvasRenderingContext2D,
  drawing: Drawing,
  projection: Projection,
  area: Rectangle,
  look: Look,
): { markers: PlacedMarker[]; labels: PlacedLabel[] } {
  const pen = new Pen(context, look, projection);
  const markers = placeMarkers(drawing.markers ?? [], projection, area, look.rem);
  const isSwarm = markers.length > MOST_MARKERS_AVOIDED;
  const circles = markers.flatMap(({ anchor, circleRadius }) =>
    circleRadius ? [disc(anchor, circleRadius)] : [],
  );
  const taken = isSwarm
    ? []
    : [...markers.map(({ spot }) => spot), ...circles, ...arrowSpots(drawing.shapes, projection)];
  const labels = placeLabels(drawing.labels ?? [], (label) => pen.sizeOf(label), taken, projection, area);
  if (isSwarm) pen.markers(markers);
  labels.forEach((label) => pen.label(label));
  if (!isSwarm) pen.markers(markers);
  return { markers, labels };
}
