import { shallow } from 'zustand/shallow';
import { compilerFault, compilerStopped } from '../../diagnostics/catalogue/page';
import { isScript } from '../../language/editor/isScript';
import type { CompilerApi } from '../../worker/compiler';
import type { CompilerResult } from '../../worker/compilerResult';
import type { ScriptRunner } from '../script/ScriptRunner';
import { requestOf } from '../session/session';
import { currentSession, useSession } from '../session/sessionStore';
import { LatestQueue, type Outcome } from '../workers/LatestQueue';
import { WorkerStopped } from '../workers/WorkerClient';
import { goodOf, useCompilation, type Verdict } from './compilationStore';
import { compilerClient, RUNAWAY_MS } from './compilerClient';

/** How long an edit waits for the compilation of an older text before that is abandoned. */
const PATIENCE_MS = 1500;

const queue = new LatestQueue<CompilerApi, CompilerResult>(compilerClient, {
  timeLimit: RUNAWAY_MS,
  patience: PATIENCE_MS,
});

/** Loaded for the first script. */
let runner: ScriptRunner | undefined;

export function compileAsSessionChanges(): void {
  compile();
  useSession.subscribe((now, before) => {
    if (now.opening !== before.opening || !shallow(requestOf(now.session), requestOf(before.session)))
      compile();
  });
}

/** Compiles the source of the session, or runs it if it is a script. */
export function compile(): void {
  const { session, opening } = useSession.getState();
  const request = requestOf(session);
  useCompilation.setState({ busy: true });
  const report = (outcome: Outcome<CompilerResult>): void =>
    accept({ ...resultOf(outcome), request, opening });
  if (isScript(request.source)) {
    followScript().catch((error: Error) => report({ error }));
    return;
  }
  runner?.leave();
  queue.submit(
    (api) => api.compile(request),
    (outcome, superseded) => superseded || isScript(currentSession().source) || report(outcome),
  );
}

async function followScript(): Promise<void> {
  runner ??= (await import('../script/ScriptRunner')).scriptRunner;
  const { session, opening } = useSession.getState();
  if (isScript(session.source)) runner.follow(requestOf(session), opening);
}

function accept(latest: Verdict): void {
  const before = useCompilation.getState();
  const kept = before.latest?.opening === latest.opening && !before.latest.script ? before.good : undefined;
  const good = latest.output ? goodOf(latest.output, latest.request) : kept;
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
