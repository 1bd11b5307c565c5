import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from 'react';
import { domainName } from '../../cells/domain';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { cellDimension, type Point } from '../../cells/referenceCell';
import { centroid } from '../../common/vectors';
import { toPhysical } from '../../runtime/cellGeometry';
import type { Dof } from '../../worker/tensor/protocol';
import { HOME, type Pose, project, type Projection } from '../scene/projection';
import { dragged, fitCamera, HEIGHT, nudged, pathThrough, WIDTH } from './camera';
import './cellDrawing.css';
import { FoldMarks } from './FoldMarks';
import { type Outline, outlineOf } from './outline';
import { geometriesOf, isVertex, type Placement, pointName } from './placement';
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
  readonly pose: Pose;
  readonly grip?: { readonly position: number; readonly point: Point; readonly camera: Projection };
}

/** The axis and the direction in which each key moves a point. */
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
const DEGREES_PER_UNIT = 0.7;
/** Among more points than this, only the vertices are named, and the others are drawn small. */
const MOST_NAMED = 10;

export function CellDrawing({ placement, rule, litDofs, onMove }: CellDrawingProps): ReactNode {
  const { domain, points } = placement;
  const dimension = domain.geometricDimension;
  const [turned, setTurned] = useState(HOME);
  const [drag, setDrag] = useState<Drag>();
  const pose = dimension === 3 ? turned : HOME;
  const geometries = useMemo(() => geometriesOf(placement), [placement]);
  const outlines = geometries.map(outlineOf);
  const camera =
    drag?.grip?.camera ??
    fitCamera(domain, [...points, ...outlines.flatMap(({ faces }) => faces.flat())], pose);

  const start = (event: PointerEvent<SVGElement>, position?: number): void => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    const grip = position === undefined ? undefined : { position, point: points[position], camera };
    setDrag({ from: [event.clientX, event.clientY], pose, grip });
  };
  const follow = (event: PointerEvent<SVGSVGElement>): void => {
    if (!drag) return;
    const pixelsPerUnit = event.currentTarget.getScreenCTM()?.a ?? 1;
    const [right, down] = [event.clientX, event.clientY].map((x, k) => (x - drag.from[k]) / pixelsPerUnit);
    if (!drag.grip) {
      const { turn, tilt } = drag.pose;
      return setTurned({
        ...HOME,
        turn: turn - DEGREES_PER_UNIT * right,
        tilt: tilt + DEGREES_PER_UNIT * down,
      });
    }
    const to = dragged(camera, drag.grip.point, right, down);
    if (String(to) !== String(points[drag.grip.position])) onMove(drag.grip.position, to);
  };
  const nudge = (event: KeyboardEvent, position: number): void => {
    const [axis = dimension, direction = 0] = KEYS[event.key] ?? [];
    if (axis >= dimension) return;
    event.preventDefault();
    onMove(position, nudged(camera, points[position], axis, direction));
  };

  const centre = project(camera, centroid(points));
  const isOnShow = ({ side, location }: Dof): boolean =>
    side < geometries.length && location.length === cellDimension(domain.cell);
  return (
    <svg
      className={`tensor-cell${dimension === 3 ? ' turnable' : ''}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="group"
      aria-label={`The ${domainName(domain)}, with its quadrature points`}
      onPointerDown={dimension === 3 ? start : undefined}
      onPointerMove={follow}
      onLostPointerCapture={() => setDrag(undefined)}
    >
      <Outlines placement={placement} outlines={outlines} camera={camera} />
      {geometries.map((cell, side) => (
        <FoldMarks key={side} cell={cell} camera={camera} />
      ))}
      {rule && <RuleMarks rule={rule} placement={placement} camera={camera} />}
      {points.map((point, position) => {
        const { x, y } = project(camera, point);
        const isBelow = domain.cell === 'interval' || Math.hypot(x - centre.x, y - centre.y) < 1;
        const [dx, dy] = isBelow ? [0, 1] : [x - centre.x, y - centre.y];
        const [name, isCorner] = [pointName(placement, position), isVertex(placement, position)];
        const isNamed = isCorner || points.length <= MOST_NAMED;
        const outwards = 16 / Math.hypot(dx, dy);
        const coordinates = point.map((entry) => Number(entry.toPrecision(12))).join(', ');
        return (
          <g
            key={position}
            className={`tensor-vertex${isCorner ? '' : ' further'}`}
            transform={`translate(${x} ${y})`}
            role="application"
            tabIndex={0}
            aria-label={`${isCorner ? 'Vertex' : 'Node'} ${name} at (${coordinates}). ${HINTS[dimension - 1]}.`}
            onPointerDown={(event) => start(event, position)}
            onKeyDown={(event) => nudge(event, position)}
          >
            <circle className="grip" r={isCorner ? 16 : isNamed ? 12 : 7} />
            <circle className="dot" r={isCorner ? 5 : isNamed ? 4 : 2.5} />
            {isNamed && (
              <text x={outwards * dx * (1 + name.length / 12)} y={outwards * dy}>
                {name}
              </text>
            )}
          </g>
        );
      })}
      {litDofs.filter(isOnShow).map(({ side, location }, k) => {
        const { x, y } = project(camera, toPhysical(geometries[side], location));
        return <circle key={k} className="tensor-lit-dof" cx={x} cy={y} r={8 + 3 * k} />;
      })}
    </svg>
  );
}

interface OutlinesProps {
  readonly placement: Placement;
  readonly outlines: readonly Outline[];
  readonly camera: Projection;
}

/** The faces and edges of each cell, and the facet of the integral in the colour of its dimension. */
function Outlines({ placement, outlines, camera }: OutlinesProps): ReactNode {
  const dimension = cellDimension(placement.domain.cell);
  const facet = placement.kind === 'vertex' ? undefined : placement.facets.at(0);
  return (
    <>
      {outlines.map(({ faces, grid }, side) => (
        <g key={side}>
          <path className="tensor-grid-lines" d={grid.map((line) => pathThrough(camera, line)).join('')} />
          {faces.map((face, k) => (
            <path
              key={k}
              className={`tensor-face side-${side}${dimension === 1 ? ' open' : ''}`}
              d={pathThrough(camera, face)}
            />
          ))}
        </g>
      ))}
      {facet !== undefined && (
        <path
          className={`tensor-facet of-dimension-${dimension - 1}${dimension < 3 ? ' open' : ''}`}
          d={pathThrough(camera, outlines[0].facets[facet])}
        />
      )}
    </>
  );
}
