import type { ReactNode } from 'react';
import type { Eigenvalue, Evaluation } from '../../worker/tensor/protocol';
import { formatEntry } from './formatEntry';

interface FactsProps {
  readonly evaluation: Evaluation;
  readonly fractions: boolean;
}

/** Differences below this are rounding. */
const SAME = 1e-12;

/** What can be said of the tensor as a whole. */
export function Facts({ evaluation, fractions }: FactsProps): ReactNode {
  const { axes, facts, ruleError } = evaluation;
  const shape = axes.map(({ dofs }) => dofs.length);
  const size = shape.length > 1 ? shape.join(' × ') : shape.length === 1 ? `vector of ${shape[0]}` : 'scalar';
  const spectrum = facts?.spectrum;
  return (
    <div className="tensor-facts" role="group" aria-label="Properties" tabIndex={0}>
      {ruleError !== undefined && (
        <p className={ruleError > SAME ? 'tensor-inexact' : undefined}>
          {ruleError > SAME
            ? `Differs from the default rule by ${formatEntry(100 * ruleError, false, 3)}% of the largest entry.`
            : 'The same as with the default rule.'}
        </p>
      )}
      <p>
        {[size, facts?.symmetry, spectrum && `rank ${spectrum.rank}`].filter(Boolean).join(' · ')}
        {spectrum && <span className="muted"> · eigenvalues {listed(spectrum.eigenvalues, fractions)}</span>}
      </p>
    </div>
  );
}

/** A conjugate pair is written once, and a repeated value with its multiplicity. */
function listed(eigenvalues: readonly Eigenvalue[], fractions: boolean): string {
  const runs: { text: string; count: number }[] = [];
  for (const { real, imaginary } of eigenvalues.filter((eigenvalue) => eigenvalue.imaginary >= 0)) {
    const pair = imaginary > 0 ? `±${formatEntry(imaginary, false)}i` : '';
    const text = real === 0 && pair ? pair : formatEntry(real, fractions) + pair;
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  return runs.map(({ text, count }) => (count > 1 ? `${text}\u00a0(×${count})` : text)).join(', ');
}
