import { useEffect, useMemo, useState } from 'react';
import type { CompileRequest } from '../../driver/request';
import type { SolveJob } from '../../worker/solveService';
import { DEFAULT_SOLVE_STATE, type SolveState } from './state';

/** Long enough to skip the keystrokes of a word, and for an example's source to catch up with its data. */
const SETTLE_MS = 150;

/** The job, once the source and the data have settled. It stays the same object while only the view changes. */
export function useJob(
  request: CompileRequest | undefined,
  state: SolveState,
): { job?: SolveJob; settling: boolean } {
  const text = useMemo(
    () =>
      request && JSON.stringify({ request, data: { ...state, exact: '', view: DEFAULT_SOLVE_STATE.view } }),
    [request, state],
  );
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const job = useMemo(
    () => (settled === undefined ? undefined : (JSON.parse(settled) as SolveJob)),
    [settled],
  );
  return { job, settling: settled !== text };
}
