import type { ScriptOptions, ScriptResult } from '../scripts/events';

export type { ScriptOptions, ScriptResult };

/**
 * Runs a script of legacy FEniCS, DOLFINx or Firedrake. The machinery is loaded at the first call. The script itself
 * then runs without a pause, so a page should call this in a worker.
 */
export async function runScript(source: string, options: ScriptOptions = {}): Promise<ScriptResult> {
  return (await import('../scripts/runScript')).runScript(source, options);
}
