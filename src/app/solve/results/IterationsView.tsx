import type { ReactNode } from 'react';
import type { Iteration } from '../../../solver/methods/simulation';
import { formatScientific } from '../format';
import { LogPlot } from './LogPlot';

export function IterationsView({ iterations }: { readonly iterations: readonly Iteration[] }): ReactNode {
  const residuals = [1, ...iterations.map(({ residual }) => residual)];
  const stride = Math.ceil(residuals.length / 10);
  return (
    <div className="solve-figures">
      <LogPlot
        series={[residuals.map((y, x) => ({ x, y }))]}
        xTitle="iteration"
        xTicks={[...residuals.keys()].filter((x) => x % stride === 0).map((x) => ({ x, text: String(x) }))}
        description="The relative residual after each iteration."
      />
      <table className="data-table" aria-label="Residuals">
        <thead>
          <tr>
            <th>Step</th>
            <th>Relative residual</th>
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
