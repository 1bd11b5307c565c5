/**
 * Runs a Python script of legacy FEniCS, DOLFINx or Firedrake. docs/scripts.md says what runs.
 *
 * - `model/` has meshes, spaces, functions, conditions and solves as objects of Python, over `solver/api`.
 * - `legacy/`, `dolfinx/` and `firedrake/` give them the names of each library.
 * - `python/` has the rest of NumPy and of the standard modules, and `output/` the plots and files.
 */

import { unexpectedFault } from '../diagnostics/catalogue/command';
import { outOfMemory } from '../diagnostics/catalogue/scripts';
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic';
import type { ScriptResult } from './events';
import { DEFAULT_MEMORY } from './memory';
import { finishPlots } from './output/plots';
import { EndOfScript } from './python/standardModules';
import type { InspectionOptions } from './script';
import { ScriptRun } from './scriptRun';

/** It runs without a pause, and calls the handlers as it goes. Bad input throws nothing. */
export function runScript(source: string, options: InspectionOptions = {}): ScriptResult {
  const run = new ScriptRun(source, options);
  const attempt = (work: () => void): Diagnostic | undefined => {
    try {
      work();
      return undefined;
    } catch (error) {
      return error instanceof EndOfScript ? undefined : diagnose(run, error);
    }
  };
  const failure = attempt(() => run.execute());
  run.context.isOver = true;
  const lateFailure = attempt(() => finishPlots(run.context));
  const error = failure ?? lateFailure;
  return error
    ? { status: error.code === 'script-stopped' ? 'stopped' : 'failed', error }
    : { status: 'finished' };
}

function diagnose({ context, options }: ScriptRun, error: unknown): Diagnostic {
  try {
    return context.diagnose(error);
  } catch {
    const isOutOfMemory = error instanceof RangeError && /allocat|memory|array length/i.test(error.message);
    const problem = isOutOfMemory
      ? outOfMemory(options.memory ?? DEFAULT_MEMORY)
      : unexpectedFault(String(error));
    return context.diagnose(new CompileError({ ...problem, severity: 'error' }));
  }
}
