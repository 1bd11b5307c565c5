import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Plot, Progress, WrittenFile } from '../../scripts/events';
import type { CompilerOutput } from '../compilerResult';

/** What a script has given since the last report. A plot or a file that comes again replaces the earlier one. */
export interface ScriptReport {
  readonly printed: string;
  readonly notes: readonly Diagnostic[];
  readonly plots: readonly Plot[];
  readonly files: readonly WrittenFile[];
  readonly progress?: Progress;
  /** Of all the forms that it has assembled so far. */
  readonly output?: CompilerOutput;
  /** Set in the last report. */
  readonly ending?: { readonly error?: Diagnostic; readonly milliseconds: number };
}

export const EMPTY_REPORT: ScriptReport = { printed: '', notes: [], plots: [], files: [] };

/** Characters. Of more than these, the last are kept. */
export const PRINTED_LIMIT = 200_000;

export function withPrinted(before: string, more: string): string {
  const text = before + more;
  // Half goes at once, so that a loop that prints does not copy the text each time.
  return text.length > PRINTED_LIMIT
    ? `[Earlier output is left out.]\n${text.slice(-PRINTED_LIMIT / 2)}`
    : text;
}
