import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { cellDimension, type Point, referenceCell } from '../../cells/referenceCell';
import { plainDomain } from '../../cells/domain';
import { toPhysical } from '../../runtime/cellGeometry';
import type { Dof } from '../../worker/tensor/protocol';
import {
  type Camera,
  DEFAULT_ORBIT,
  dragged,
  fitCamera,
  HEIGHT,
  type Orbit,
  project,
  snapped,
  WIDTH,
} from './camera';
import './cellDrawing.css';
import { centreOf, type Placement, pointName, verticesOf } from './placement';
import { RuleMarks } from './RuleMarks';

interface CellDrawingProps {
  readonly placement: Placement;
  readonly rule?: QuadratureRule;
  /** Those of the entry under the pointer. */
  readonly litDofs: readonly Dof[];
  readonly onMove: (position: number, to: Point) => void;
}

/** A drag in progress: of a point, which keeps the camera still, or of the background, which turns it. */
interface Drag {
  readonly from: readonly [number, number];
  readonly orbit: Orbit;
  readonly grip?: { readonly position: number; readonly point: Point; readonly camera: Camera };
}

/** The axis and the direction in which each key moves a vertex. */
const KEYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
  ArrowUp: [1, 1],
  ArrowDown: [1, -1],
  PageUp: [2, 1],
  PageDown: [2, -1],
};
const HINTS = [
  'Left and Right move it',
  'The arrow keys move it',
  'The arrow keys, Page Up and Page Down move it',
];
const RADIANS_PER_UNIT = 0.012;

export function CellDrawing({ placement, rule, litDofs, onMove }: CellDrawingProps): ReactNode {
  const { points } = placement;
  const dimension = cellDimension(placement.cell);
  const [orbit, setOrbit] = useState(DEFAULT_ORBIT);
  const [drag, setDrag] = useState<Drag>();
  const camera = drag?.grip?.camera ?? fitCamera(points, orbit);

  const start = (event: PointerEvent<SVGElement>, position?: number): void => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    const grip = position === undefined ? undefined : { position, point: points[position], camera };
    setDrag({ from: [event.clientX, event.clientY], orbit, grip });
  };
  const follow = (event: PointerEvent<SVGSVGElement>): void => {
    if (!drag) return;
    const pixelsPerUnit = event.currentTarget.getScreenCTM()?.a ?? 1;
    const [right, down] = [event.clientX, event.clientY].map((x, k) => (x - drag.from[k]) / pixelsPerUnit);
    if (!drag.grip) {
      const { azimuth, elevation } = drag.orbit;
      return setOrbit({
        azimuth: azimuth - RADIANS_PER_UNIT * right,
        elevation: elevation + RADIANS_PER_UNIT * down,
      });
    }
    const to = dragged(camera, drag.grip.point, right, down);
    if (String(to) !== String(points[drag.grip.position])) onMove(drag.grip.position, to);
  };
  const nudge = (event: KeyboardEvent, position: number): void => {
    const [axis = dimension, direction = 0] = KEYS[event.key] ?? [];
    if (axis >= dimension) return;
    event.preventDefault();
    const point = points[position];
    onMove(position, point.with(axis, snapped(camera, point[axis] + direction * camera.step)));
  };

  const centre = project(camera, centreOf(points));
  const geometries = verticesOf(placement).map((nodes) => ({ domain: plainDomain(placement.cell), nodes }));
  const isOnShow = ({ side, location }: Dof): boolean =>
    side < geometries.length && location.length === dimension;
  return (
    <svg
      className={`tensor-cell${dimension === 3 ? ' turnable' : ''}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="group"
      aria-label={`The ${placement.cell}, with its quadrature points`}
      onPointerDown={dimension === 3 ? start : undefined}
      onPointerMove={follow}
      onLostPointerCapture={() => setDrag(undefined)}
    >
      <Outlines placement={placement} camera={camera} />
      {rule && <RuleMarks rule={rule} placement={placement} camera={camera} />}
      {points.map((point, position) => {
        const [x, y] = project(camera, point);
        const [dx, dy] = dimension === 1 ? [0, 1] : [x - centre[0], y - centre[1]];
        const name = pointName(placement, position);
        const outwards = 16 / (Math.hypot(dx, dy) || 1);
        return (
          <g
            key={position}
            className="tensor-vertex"
            transform={`translate(${x} ${y})`}
            role="application"
            tabIndex={0}
            aria-label={`Vertex ${name} at (${point.join(', ')}). ${HINTS[dimension - 1]}.`}
            onPointerDown={(event) => start(event, position)}
            onKeyDown={(event) => nudge(event, position)}
          >
            <circle className="grip" r={16} />
            <circle r={5} />
            <text x={outwards * dx * (1 + name.length / 12)} y={outwards * dy}>
              {name}
            </text>
          </g>
        );
      })}
      {litDofs.filter(isOnShow).map(({ side, location }, k) => {
        const [x, y] = project(camera, toPhysical(geometries[side], location));
        return <circle key={k} className="tensor-lit-dof" cx={x} cy={y} r={8 + 3 * k} />;
      })}
    </svg>
  );
}

/** The faces and edges of each cell, and the facet of the integral in the colour of its dimension. */
function Outlines({
  placement,
  camera,
}: {
  readonly placement: Placement;
  readonly camera: Camera;
}): ReactNode {
  const { entities, dimension } = referenceCell(placement.cell);
  const cells = verticesOf(placement);
  const corners = (side: number, entity: readonly number[]): string =>
    entity.map((vertex) => project(camera, cells[side][vertex])).join(' ');
  const facet = placement.facets.length > 0 ? entities[dimension - 1][placement.facets[0]] : undefined;
  return (
    <>
      {cells.flatMap((_, side) =>
        entities[Math.min(dimension, 2)].map((face, k) => (
          <polygon key={`${side} ${k}`} className={`tensor-face side-${side}`} points={corners(side, face)} />
        )),
      )}
      {facet && (
        <polygon
          className={`tensor-facet of-dimension-${dimension - 1}`}
          points={corners(0, dimension === 1 ? [...facet, ...facet] : facet)}
        />
      )}
    </>
  );
}
