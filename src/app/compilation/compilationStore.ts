import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { compilerFault, compilerStopped } from '../../diagnostics/catalogue/page';
import type { CompileRequest } from '../../driver/request';
import type { CompilerApi } from '../../worker/compiler';
import type { CompilerOutput, CompilerResult } from '../../worker/compilerResult';
import type { GoodProgram } from '../panel';
import { requestOf } from '../session/session';
import { useSession } from '../session/sessionStore';
import { LatestQueue, type Outcome } from '../workers/LatestQueue';
import { WorkerStopped } from '../workers/WorkerClient';
import { compilerClient, RUNAWAY_MS } from './compilerClient';

export interface Verdict extends CompilerResult {
  readonly request: CompileRequest;
  /** The opening of the session that it belongs to. */
  readonly opening: number;
  /** The compiler did not finish, so another try may end otherwise. */
  readonly interrupted?: boolean;
}

interface CompilationState {
  readonly latest?: Verdict;
  /** The last output of this session. It outlives errors. */
  readonly good?: CompilerOutput & { readonly program: GoodProgram };
  /** The text has changed since the latest verdict. */
  readonly busy: boolean;
}

/** How long an edit waits for the compilation of an older text before that is abandoned. */
const PATIENCE_MS = 1500;

const queue = new LatestQueue<CompilerApi, CompilerResult>(compilerClient, {
  timeLimit: RUNAWAY_MS,
  patience: PATIENCE_MS,
});

export const useCompilation = create<CompilationState>(() => ({ busy: true }));

/** Settles once the browser has painted the first mathematics, or the first error. */
export const firstVerdictShown = new Promise<void>((resolve) => {
  const unsubscribe = useCompilation.subscribe(({ latest }) => {
    if (!latest) return;
    unsubscribe();
    requestAnimationFrame(() => setTimeout(resolve));
  });
});

/** Whether the output on screen is that of an earlier text, because the current one has an error. */
export function useStale(): boolean {
  return useCompilation(({ latest, good }) => good !== undefined && latest?.output === undefined);
}

export function compileAsSessionChanges(): void {
  compile();
  useSession.subscribe((now, before) => {
    if (now.opening !== before.opening || !shallow(requestOf(now.session), requestOf(before.session)))
      compile();
  });
}

export function compile(): void {
  const { session, opening } = useSession.getState();
  const request = requestOf(session);
  useCompilation.setState({ busy: true });
  queue.submit(
    (api) => api.compile(request),
    (outcome, superseded) => superseded || accept({ ...resultOf(outcome), request, opening }),
  );
}

function accept(latest: Verdict): void {
  const { output, request, opening } = latest;
  const before = useCompilation.getState();
  const kept = before.latest?.opening === opening ? before.good : undefined;
  const good = output
    ? { ...output, program: { request: { ...request, options: output.options }, elements: output.elements } }
    : kept;
  useCompilation.setState({ latest, good, busy: false });
}

function resultOf(outcome: Outcome<CompilerResult>): Omit<Verdict, 'request' | 'opening'> {
  if ('value' in outcome) return outcome.value;
  const { error } = outcome;
  const problem =
    error instanceof WorkerStopped
      ? compilerStopped(error.reason === 'timed out')
      : compilerFault(error.message);
  return {
    diagnostics: [{ ...problem, severity: 'error' }],
    printed: '',
    milliseconds: 0,
    interrupted: true,
  };
}
