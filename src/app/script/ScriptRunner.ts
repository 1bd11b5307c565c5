import { proxy } from 'comlink';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { scriptCrashed, scriptWithheld } from '../../diagnostics/catalogue/page';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { CompileRequest } from '../../driver/request';
import { LANGUAGE_NAMES } from '../../targets/languageNames';
import type { ScriptApi } from '../../worker/script';
import { EMPTY_REPORT, type ScriptReport } from '../../worker/script/report';
import { goodOf, useCompilation } from '../compilation/compilationStore';
import { editView } from '../session/sessionStore';
import { WorkerClient } from '../workers/WorkerClient';
import { markEnded, markRunning, mayHaveCrashed } from './crashGuard';
import { hasResults, isRewritten, newRun, type Run, statusOf, withReport } from './run';

/** A script that runs longer than this waits for Run after an edit. */
const LONG_MS = 3000;
/** The pause in typing after which a short script runs again. By then its draft has been saved. */
const TYPING_MS = 450;
/** How long the results of the last run stay while the next begins, so that a short script does not flicker. */
const HOLD_MS = 500;
/** The page is drawn again at most once in this time. */
const FRAME_MS = 40;

interface ScriptState {
  /** The latest run, and the one whose results are on show. They differ after an error that came before any result. */
  readonly run?: Run;
  readonly shown?: Run;
  /** The script has changed since the latest run, and is too long to run by itself. */
  readonly awaitsRun: boolean;
  /** Counts the scripts, and so tells another one from an edit of this one. */
  readonly serial: number;
}

export const useScript = create<ScriptState>(() => ({ awaitsRun: false, serial: 0 }));

type Timer = ReturnType<typeof setTimeout>;

/** Decides when the script of the session runs, and shows the page what it gives. */
export class ScriptRunner {
  private readonly client = new WorkerClient<ScriptApi>(
    () => new Worker(new URL('../../worker/script.ts', import.meta.url), { type: 'module' }),
  );
  private readonly files = new Map<string, File>();
  private wanted?: { readonly request: CompileRequest; readonly opening: number };
  private run?: Run;
  /** The last run of this script that gave something. */
  private earlier?: Run;
  private isLong = false;
  private serial = 0;
  private timers: { typing?: Timer; long?: Timer; show?: Timer } = {};

  /** To be called when a script is opened or edited. */
  follow(request: CompileRequest, opening: number): void {
    const { wanted } = this;
    const isSame = wanted?.opening === opening && !isRewritten(wanted.request.source, request.source);
    if (!isSame) this.leave();
    this.wanted = { request, opening };
    if (!isSame) this.meet(request, opening);
    else if (this.isLong) this.show();
    else {
      this.interrupt();
      this.timers.typing = setTimeout(() => this.startIfSafe(request, false), TYPING_MS);
    }
  }

  /** To be called when the source is no longer this script. */
  leave(): void {
    this.interrupt();
    this.wanted = this.run = this.earlier = undefined;
    this.isLong = false;
  }

  /** Gives scripts a file to read, for as long as the page is open. */
  addFile(file: File): void {
    this.files.set(file.name, file);
    this.start();
  }

  start(): void {
    if (!this.wanted) return;
    this.interrupt();
    const { request } = this.wanted;
    if (this.run && hasResults(this.run)) this.earlier = this.run;
    // The copy tells the reports of this run from those of an earlier one with the same request.
    const own = { ...request };
    const receive = (report: ScriptReport): void => {
      if (this.run?.request === own && this.run.phase === 'running') this.receive(this.run, report);
    };
    this.run = newRun(own, 'running');
    markRunning(request.source);
    useCompilation.setState({ busy: true });
    this.timers.show = setTimeout(() => this.show(), this.earlier && !this.isLong ? HOLD_MS : 0);
    this.client
      .call((api) => api.run(request, [...this.files.values()], proxy(receive)))
      .catch((cause: Error) => {
        const error: Diagnostic = { ...scriptCrashed(cause.message), severity: 'error' };
        receive({ ...EMPTY_REPORT, ending: { error, milliseconds: Infinity } });
      });
  }

  stop(): void {
    if (this.run?.phase !== 'running') return;
    this.interrupt();
    this.show();
  }

  /** A script that has just been opened or pasted runs at once. A paste also brings its output to the front. */
  private meet(request: CompileRequest, opening: number): void {
    const isPasted = useCompilation.getState().latest?.opening === opening;
    this.serial++;
    this.startIfSafe(request, opening === 1 && !isPasted);
    this.show();
    if (isPasted) editView({ upper: 'solve' });
  }

  private startIfSafe(request: CompileRequest, opensPage: boolean): void {
    if (!mayHaveCrashed(request.source, opensPage)) return this.start();
    this.run = { ...newRun(request, 'withheld'), notes: [{ ...scriptWithheld(), severity: 'warning' }] };
    this.isLong = true;
    this.show();
  }

  private receive(run: Run, report: ScriptReport): void {
    this.run = withReport(run, report);
    // The clock starts with the first report, so that a slow network does not make a script long.
    this.timers.long ??= setTimeout(() => (this.isLong = true), LONG_MS);
    if (!report.ending) {
      this.timers.show ??= setTimeout(() => this.show(), FRAME_MS);
      return;
    }
    markEnded(run.request.source);
    this.clearTimers();
    this.isLong = report.ending.milliseconds > LONG_MS;
    this.show();
  }

  /** Ends the worker if it is busy. What the run has given stays. */
  private interrupt(): void {
    this.clearTimers();
    if (this.run?.phase !== 'running') return;
    this.run = { ...this.run, phase: 'stopped' };
    this.client.stop();
    markEnded(this.run.request.source);
  }

  private clearTimers(): void {
    Object.values(this.timers).forEach(clearTimeout);
    this.timers = {};
  }

  private show(): void {
    clearTimeout(this.timers.show);
    this.timers.show = undefined;
    const { run, wanted, serial } = this;
    if (!run || !wanted) return;
    const error = run.ending?.error;
    const shown = (error && !hasResults(run) && this.earlier) || run;
    const awaitsRun = !shallow(run.request, wanted.request);
    const isDescribed = shown.output === useScript.getState().shown?.output;
    const { good, latest } = useCompilation.getState();
    useScript.setState({ run, shown, awaitsRun, serial });
    useCompilation.setState({
      busy: run.phase === 'running',
      good:
        isDescribed && latest?.script
          ? good
          : shown.output && goodOf(shown.output, { ...shown.request, dialect: 'ufl' }),
      latest: {
        request: run.request,
        opening: wanted.opening,
        output: run.output,
        diagnostics: error ? [error, ...run.notes] : run.notes,
        printed: '',
        languages: LANGUAGE_NAMES,
        milliseconds: run.ending?.milliseconds ?? 0,
        script: {
          status: `${statusOf(run)}${awaitsRun ? ' · changed since then: press Run' : ''}`,
          isStale: hasResults(shown) && (awaitsRun || shown !== run),
        },
      },
    });
  }
}

export const scriptRunner = new ScriptRunner();

// A page that is closed or left has not crashed.
addEventListener('pagehide', () => scriptRunner.stop());
