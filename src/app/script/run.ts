import { count, counted } from '../../common/counts';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { CompileRequest } from '../../driver/request';
import type { Plot, Progress, WrittenFile } from '../../scripts/events';
import type { CompilerOutput } from '../../worker/compilerResult';
import { type ScriptReport, withPrinted } from '../../worker/script/report';

/** One run of a script, with all that it has given so far. */
export interface Run {
  readonly request: CompileRequest;
  /** It is `withheld` if it was not started, because it may have crashed the tab before. */
  readonly phase: 'withheld' | 'running' | 'stopped' | 'ended';
  readonly printed: string;
  readonly notes: readonly Diagnostic[];
  readonly plots: readonly Plot[];
  readonly files: readonly WrittenFile[];
  readonly progress?: Progress;
  readonly output?: CompilerOutput;
  readonly ending?: ScriptReport['ending'];
}

export function newRun(request: CompileRequest, phase: Run['phase']): Run {
  return { request, phase, printed: '', notes: [], plots: [], files: [] };
}

export function withReport(run: Run, report: ScriptReport): Run {
  return {
    request: run.request,
    phase: report.ending ? 'ended' : run.phase,
    printed: withPrinted(run.printed, report.printed),
    notes: [...run.notes, ...report.notes],
    plots: merged(run.plots, report.plots, ({ id }) => id),
    files: merged(run.files, report.files, ({ name }) => name),
    progress: report.progress ?? run.progress,
    output: report.output ?? run.output,
    ending: report.ending,
  };
}

function merged<T>(old: readonly T[], news: readonly T[], keyOf: (item: T) => unknown): readonly T[] {
  return news.length === 0
    ? old
    : [...new Map([...old, ...news].map((item) => [keyOf(item), item])).values()];
}

export function hasResults({ printed, plots, files, output }: Run): boolean {
  return printed !== '' || plots.length > 0 || files.length > 0 || output !== undefined;
}

export function lineAt({ request }: Run, offset: number): number {
  return request.source.slice(0, offset).split('\n').length;
}

/** As in `running line 12 · 40 systems solved`. */
export function statusOf(run: Run): string {
  const { phase, progress, ending } = run;
  if (phase === 'withheld') return 'the script has not been run';
  if (phase === 'stopped') return 'the script was stopped';
  if (ending?.error) {
    const { span } = ending.error;
    return `the script has an error${span ? ` in line ${lineAt(run, span.start)}` : ''}`;
  }
  if (ending) return `ran in ${count(Math.max(1, Math.round(ending.milliseconds)))} ms`;
  if (!progress) return 'running';
  const solved = progress.solves > 0 ? ` · ${counted(progress.solves, 'system')} solved` : '';
  return `${progress.activity.toLowerCase()} line ${lineAt(run, progress.span.start)}${solved}`;
}

/** Whether one edit has replaced most of a text, as the paste of another script does. */
export function isRewritten(before: string, now: string): boolean {
  const shorter = Math.min(before.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === now[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return head + tail < before.length / 2;
}
