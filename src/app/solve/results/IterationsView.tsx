import type { ReactNode } from 'react';
import type { Iteration } from '../../../solver/methods/iteration';
import { formatScientific } from '../format';
import { LogPlot } from './LogPlot';

export function IterationsView({ iterations }: { readonly iterations: readonly Iteration[] }): ReactNode {
  const points = iterations.map(({ residual }, k) => ({ x: k + 1, y: residual }));
  const stride = Math.ceil(points.length / 10);
  return (
    <div className="solve-figures">
      <LogPlot
        series={[points]}
        xTitle="iteration"
        xTicks={points.filter(({ x }) => x % stride === 0).map(({ x }) => ({ x, text: String(x) }))}
        description="The relative residual after each iteration."
      />
      <table className="data-table" aria-label="Residuals">
        <thead>
          <tr>
            <th>Step</th>
            <th title="The correction that the residual still calls for, as a share of the solution">
              Relative residual
            </th>
          </tr>
        </thead>
        <tbody>
          {iterations.map(({ residual, damping }, k) => (
            <tr key={k}>
              <td>{k + 1}</td>
              <td>
                {formatScientific(residual)}{' '}
                {damping < 1 && <span className="muted">after 1/{1 / damping} of the step</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
