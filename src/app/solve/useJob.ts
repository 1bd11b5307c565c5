import { useEffect, useMemo, useState } from 'react';
import type { CompileRequest } from '../../driver/request';
import { keptFileOf } from '../../solver/problemData';
import type { SolveJob } from '../../worker/solveService';
import { findMeshFile, useMeshFiles } from '../session/keptMeshes';
import { DEFAULT_SOLVE_STATE, type SolveState } from './state';

/** Long enough to skip the keystrokes of a word, and for an example's source to catch up with its data. */
const SETTLE_MS = 150;

/**
 * The job, once the source and the data have settled and a kept mesh has been looked for. It stays the same object
 * while only the view changes.
 */
export function useJob(
  request: CompileRequest | undefined,
  state: SolveState,
): { job?: SolveJob; settling: boolean } {
  const text = useMemo(
    () =>
      request && JSON.stringify({ request, data: { ...state, exact: '', view: DEFAULT_SOLVE_STATE.view } }),
    [request, state],
  );
  const sha256 = keptFileOf(state)?.sha256;
  const knownFile = useMeshFiles((files) => (sha256 === undefined ? undefined : files[sha256]));
  const [settled, setSettled] = useState<{ text?: string; meshFile?: Blob }>(sha256 ? {} : { text });
  useEffect(() => {
    let isCurrent = true;
    const settle = async (): Promise<void> => {
      const meshFile = sha256 === undefined ? undefined : (knownFile ?? (await findMeshFile(sha256)));
      if (isCurrent) setSettled({ text, meshFile });
    };
    const timer = setTimeout(() => void settle(), SETTLE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [text, sha256, knownFile]);
  const { text: json, meshFile } = settled;
  const job = useMemo(
    () => (json === undefined ? undefined : { ...(JSON.parse(json) as SolveJob), meshFile }),
    [json, meshFile],
  );
  return { job, settling: json !== text || meshFile !== knownFile };
}
