import type { ReactNode } from 'react';
import { count } from '../../common/counts';
import type { Alternative } from '../../driver/stages/explainStages';

export function CostTable({ alternatives }: { readonly alternatives: readonly Alternative[] }): ReactNode {
  const most = Math.max(
    1,
    ...alternatives.map(({ outcome }) => (typeof outcome === 'string' ? 0 : outcome.operations)),
  );
  return (
    <table className="data-table stages-costs">
      <thead>
        <tr>
          <th scope="col">Code</th>
          <th scope="col" colSpan={2}>
            Operations
          </th>
          <th scope="col">Multiply-adds</th>
          <th scope="col">Table bytes</th>
        </tr>
      </thead>
      <tbody>
        {alternatives.map(({ title, flags, outcome }) => (
          <tr key={title}>
            <th scope="row">
              {title} <code>{flags}</code>
            </th>
            {typeof outcome === 'string' ? (
              <td colSpan={4} className="stages-refusal muted">
                {outcome}
              </td>
            ) : (
              <>
                <td>{count(outcome.operations)}</td>
                <td className="stages-bar">
                  <div style={{ width: `${(100 * outcome.operations) / most}%` }} />
                </td>
                <td>{count(outcome.multiplyAdds)}</td>
                <td>{count(outcome.tableBytes)}</td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
