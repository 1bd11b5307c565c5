import { referenceCell } from '../../cells/referenceCell';
import type { DrawnDof } from '../../common/dofSymbol';
import type { TwoCellPlot } from '../../elements/describe/twoCells';
import { type Drawing, pack, type Shape } from '../scene/drawing';
import { lit, markersOnPlot } from './elementDrawing';
import { largest, plotDrawing, raised, wallBetween } from './plotDrawing';

/** A basis function across two cells, with the dofs of the first. A red wall fills any jump between them. */
export function twoCellDrawing(pair: TwoCellPlot, dofs: readonly DrawnDof[]): Drawing {
  const cells = pair.vertices.map((vertices) => ({ ...referenceCell(pair.cell), vertices }));
  const drawing = plotDrawing(cells, pair.plot);
  // The dofs of a solid cell do not lie on the cut.
  const markers = pair.height === undefined ? markersOnPlot(cells[0], dofs, pair.dof, false) : [];
  return {
    ...drawing,
    // Nearly along the shared edge, from where a kink shows best.
    angles: { azimuth: pair.cell === 'triangle' ? 24 : -16, elevation: 30 },
    shapes: [...drawing.shapes, ...seamShapes(pair)],
    markers: markers.map((marker) => (marker.id === String(pair.dof) ? lit(marker) : marker)),
  };
}

function seamShapes({ cell, plot, seam, jump }: TwoCellPlot): Shape[] {
  if (plot.kind !== 'scalar') return [];
  if (cell === 'interval') {
    const ends = seam.map(({ points, values }) => [points[0][0], values[0]]);
    return jump ? [{ kind: 'lines', positions: pack(ends), paint: '--error', width: 2.5 }] : [];
  }
  const size = largest(plot.samples.values);
  const [{ segments }] = seam;
  const [first, second] = seam.map((samples) => raised(samples, size));
  const borders = [first, second].flatMap((graph) => segments.map((k) => graph[k]));
  const wall: Shape = {
    kind: 'surface',
    positions: pack(wallBetween(segments, first, second)),
    paint: '--error',
    opacity: 0.35,
  };
  return [
    ...(jump ? [wall] : []),
    { kind: 'lines', positions: pack(borders), paint: jump ? '--error' : '--text', width: 2 },
  ];
}
