import type { ReactNode } from 'react';
import type { Report } from '../../../solver/session/report';
import { formatCount, formatNumber, formatSeconds } from '../format';

/** One line: the values of the Real unknowns and the functionals, then the size of the problem and the time that it took. */
export function Summary({ report }: { readonly report: Report }): ReactNode {
  const { statistics, reals, functionals, iterations, digits, failure } = report;
  if (!statistics) return null;
  const { cells, unknowns, assemblySeconds, solve } = statistics;
  const facts = [
    unknowns > 0 ? `${formatCount(unknowns)} unknowns` : `${formatCount(cells)} cells`,
    !failure &&
      iterations.length > 0 &&
      `${iterations.length} iteration${iterations.length === 1 ? '' : 's'}`,
    !failure && `assembly ${formatSeconds(assemblySeconds)}`,
    !failure && solve && `solve ${formatSeconds(solve.seconds)}`,
  ];
  return (
    <>
      {[...reals, ...functionals].map(({ name, value }, k) => (
        <span key={k} className="solve-functional">
          {name} = {formatNumber(value, digits)}
        </span>
      ))}
      <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
    </>
  );
}
