import type { Remote } from 'comlink';
import type { Dialect } from '../../diagnostics/diagnostic';
import { isScript } from '../../language/editor/isScript';
import type { CompilerApi } from '../../worker/compiler';
import { compilerClient, RUNAWAY_MS } from '../compilation/compilerClient';
import { currentSession } from '../session/sessionStore';
import { WorkerStopped } from '../workers/WorkerClient';

type Service<Answer> = (source: string, offset: number, dialect: Dialect) => Promise<Answer>;

/** Asks an editor service about a place in the source. If the worker ends meanwhile, there is no answer. */
export async function askCompiler<Answer>(
  choose: (api: Remote<CompilerApi>) => Service<Answer>,
  offset: number,
): Promise<Answer | undefined> {
  const { source, dialect } = currentSession();
  // The services know the names of form files, which mean other things in a script.
  if (isScript(source)) return undefined;
  try {
    return await compilerClient.call((api) => choose(api)(source, offset, dialect), RUNAWAY_MS);
  } catch (error) {
    if (error instanceof WorkerStopped) return undefined;
    throw error;
  }
}
