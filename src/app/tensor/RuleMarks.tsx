import type { ReactNode } from 'react';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { project, type Projection } from '../scene/projection';
import { formatEntry } from './formatEntry';
import type { Placement } from './placement';
import { quadraturePoints } from './quadraturePoints';

interface RuleMarksProps {
  readonly rule: QuadratureRule;
  readonly placement: Placement;
  readonly camera: Projection;
}

/** More points than this would only blacken the cell. */
const MOST_DRAWN = 2000;
/** Weights are written on the cell if their points are this far apart, across or down. */
const [LABEL_WIDTH, LABEL_HEIGHT] = [32, 17];
const [MOST_LABELLED, MOST_LABELLED_IN_SPACE] = [12, 4];

/** The points of a rule, each with an area in proportion to its weight. */
export function RuleMarks({ rule, placement, camera }: RuleMarksProps): ReactNode {
  if (rule.points.length > MOST_DRAWN) return null;
  const total = rule.weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  const marks = quadraturePoints(rule, placement).map(({ point, weight }) => {
    const { x, y } = project(camera, point);
    return { x, y, weight, radius: Math.max(0.8, 6 * Math.sqrt(Math.abs(weight) / total)) };
  });
  // The further nodes of a curved cell leave no room for the weights.
  const isLabelled =
    placement.domain.degree === 1 &&
    marks.length <= (placement.domain.geometricDimension === 3 ? MOST_LABELLED_IN_SPACE : MOST_LABELLED) &&
    marks.every((a, k) =>
      marks.slice(0, k).every((b) => Math.abs(a.x - b.x) > LABEL_WIDTH || Math.abs(a.y - b.y) > LABEL_HEIGHT),
    );
  return marks.map(({ x, y, weight, radius }, q) => (
    <g key={q} className={`tensor-point${weight < 0 ? ' negative' : ''}`}>
      <circle cx={x} cy={y} r={radius}>
        <title>{`Weight ${formatEntry(weight, true, 8)}`}</title>
      </circle>
      {isLabelled && (
        <text x={x} y={y - radius - 3}>
          {formatEntry(weight, true, 3)}
        </text>
      )}
    </g>
  ));
}
