import { Fragment, type ReactNode, useEffect, useRef } from 'react';
import type { Sparsity } from '../../../solver/output/sparsity';
import type { Statistics } from '../../../solver/session/report';
import type { Theme } from '../../scene/colourMap';
import { tokenColour } from '../../ui';
import { formatCount, formatNumber } from '../format';

interface MatrixViewProps {
  readonly sparsity: Sparsity;
  readonly statistics: Statistics;
  readonly theme: Theme;
}

/** The sparsity pattern, with what the solver found out about the matrix. */
export function MatrixView({ sparsity, statistics: { solve, device }, theme }: MatrixViewProps): ReactNode {
  const { rowCount, columnCount, nonzeros, step, width, counts } = sparsity;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) paint(canvas.current, sparsity);
  }, [sparsity, theme]);
  const size = `${formatCount(rowCount)} × ${formatCount(columnCount)}`;
  const facts = [
    ['Size', size],
    ['Nonzeros', `${formatCount(nonzeros)}, or ${formatNumber(nonzeros / rowCount, 3)} a row`],
    solve && ['In L and U', formatCount(solve.factorEntries)],
    solve && ['Condition', `at least ${formatNumber(solve.condition, 1)}, once scaled`],
    solve && ['Residual', formatNumber(solve.backwardError, 1)],
    step > 1 && ['One dot', `${step} × ${step} entries`],
    device && ['Assembled on', device],
  ].filter((fact) => Array.isArray(fact));
  return (
    <div className="solve-figures">
      <canvas
        ref={canvas}
        className="solve-sparsity"
        width={width}
        height={counts.length / width}
        role="img"
        aria-label={`The sparsity pattern of the ${size} matrix.`}
      />
      <dl className="solve-facts">
        {facts.map(([term, text]) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

function paint(canvas: HTMLCanvasElement, { counts, width, step }: Sparsity): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = tokenColour('--accent');
  counts.forEach((count, k) => {
    if (count === 0) return;
    context.globalAlpha = Math.min(1, 0.45 + (0.55 * count) / step);
    context.fillRect(k % width, Math.floor(k / width), 1, 1);
  });
}
