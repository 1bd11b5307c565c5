/** The picture of a polynomial on which every dof of a definition vanishes. */
import { type CellName, type Point, referenceCell } from '../../cells/referenceCell';
import type { PolynomialFigure } from '../../diagnostics/diagnostic';
import { valueOfPolynomial } from '../../elements/custom/definition';
import { plotOf } from '../../elements/describe/plot';
import { type Field, sampleOn, type Samples, type Size } from '../../elements/describe/samples';
import { outline, viewOf } from '../cells/figure';
import { type Drawing, pack, type Shape } from '../scene/drawing';
import { moved } from '../scene/vectors';
import { dofFrame, dofMarkers, dofMarks, dofShapes } from './dofDrawing';
import { coloured, largest, plotDrawing } from './plotDrawing';

/** How far beyond a flat cell the zero line is followed. The ellipse through the Gauss points of a triangle fits. */
const BEYOND = 0.17;

/** With the drawing comes the component that it shows, if it cannot show the whole value. */
export function unseenDrawing(
  figure: PolynomialFigure,
  size: Size,
): { drawing: Drawing; component?: number } {
  const { components, shape, dofs } = figure;
  const cell = referenceCell(figure.cell as CellName);
  const fieldOf = (polynomials: typeof components): Field => ({
    shape: cell.name,
    degree: dofs[0].degree,
    at: (points) =>
      Float64Array.from(points.flatMap((point) => polynomials.map((each) => valueOfPolynomial(each, point)))),
  });
  const { plot, component } = plotOf(fieldOf(components), shape, { size, height: dofs[0].location[2] });
  const marks = dofMarks(dofs);
  const withDofs = (drawing: Drawing, zeros: readonly Point[] = []): Drawing => {
    const line: Shape = { kind: 'lines', positions: pack(zeros.map(lifted)), paint: '--text', width: 2 };
    return {
      ...drawing,
      frame: [...drawing.frame, ...zeros, ...dofFrame(marks)],
      shapes: [...drawing.shapes, line, ...dofShapes(marks)],
      markers: dofMarkers(cell, marks, size === 'large'),
    };
  };
  if (plot.kind !== 'scalar') return { drawing: withDofs(plotDrawing([cell], plot)) };
  if (cell.dimension !== 2)
    return { drawing: withDofs(plotDrawing([cell], plot), zeroLine(plot.samples)), component };

  // Seen from above, since it is the zero line that explains why the dofs see nothing.
  const most = largest(plot.samples.values);
  const widened = (point: Point): Point => point.map((x) => (1 + 2 * BEYOND) * x - BEYOND);
  const around = sampleOn(fieldOf([components[component ?? 0]]), 'quadrilateral', widened, 'large');
  const flat: Drawing = {
    ...viewOf(cell),
    shapes: [{ ...coloured(plot.samples), contours: false }, outline(cell)],
    scale: { map: 'diverging', min: -most, max: most },
  };
  return { drawing: withDofs(flat, zeroLine(around)), component };
}

/** Just above the surface that it lies on. */
function lifted(point: Point): Point {
  return moved(point, [0, 0, 0.002]);
}

/** Where a scalar changes its sign on some triangles, as segments with two ends each. */
function zeroLine({ points, values, triangles }: Samples): Point[] {
  const rounding = 1e-10 * largest(values);
  return triangles.flatMap((a, corner) => {
    const b = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    if (values[a] > rounding === values[b] > rounding) return [];
    const share = (values[a] - rounding) / (values[a] - values[b]);
    return [points[a].map((x, axis) => x + share * (points[b][axis] - x))];
  });
}
