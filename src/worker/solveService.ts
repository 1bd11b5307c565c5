import { CompileError } from '../diagnostics/diagnostic';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { decodeMesh } from '../solver/gmsh/decodeMesh';
import { readGmsh } from '../solver/gmsh/readGmsh';
import { planWithMethod } from '../solver/methods/chooseMethod';
import { convergenceStudy, type Level, studyMeshes } from '../solver/methods/convergence';
import { equationOf } from '../solver/problem/equation';
import type { Plan } from '../solver/problem/plan';
import type { ProblemData } from '../solver/problemData';
import { exportFile } from '../solver/session/exportFile';
import { type Outline, outlineOf } from '../solver/session/outline';
import { type ExportKind, failedReport, failureOf, type Report } from '../solver/session/report';
import { reportOf, type SampleChoice } from '../solver/session/reportOf';
import { SolveSession } from '../solver/session/solveSession';

/** All that decides a solution. Each call carries it, since the worker may have been replaced since the last. */
export interface SolveJob {
  readonly request: CompileRequest;
  readonly data: ProblemData;
}

/** What a call tells the page before it ends. */
export type SolveEvent =
  | { readonly kind: 'progress'; readonly activity: string; readonly fraction?: number }
  | { readonly kind: 'outline'; readonly outline: Outline }
  | { readonly kind: 'level'; readonly level: Level };

type Listener = (event: SolveEvent) => void;

const PROGRESS_EVERY_MS = 100;

/** The Solve panel's side of the worker. It keeps the last session, so that another view or a later step is cheap. */
export class SolveService {
  private last?: { readonly key: string; readonly session: SolveSession };
  private listener?: Listener;
  private toldAt = 0;

  /** Steps of time count from 1, which is also the one step of a steady problem. */
  async solve(
    job: SolveJob,
    step: number,
    choice: SampleChoice,
    listener?: Listener,
  ): Promise<{ outline?: Outline; report: Report }> {
    try {
      const session = await this.sessionOf(job, step, listener);
      return { outline: outlineOf(session.plan), report: reportOf(session, choice) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return { report: failedReport(failureOf(error)) };
    }
  }

  async study(job: SolveJob, listener?: Listener): Promise<Level[]> {
    const plan = await planOfJob(job);
    const tell = (activity: string): void => listener?.({ kind: 'progress', activity });
    const levels: Level[] = [];
    for await (const level of convergenceStudy(plan, studyMeshes(plan), tell)) {
      levels.push(level);
      listener?.({ kind: 'level', level });
    }
    return levels;
  }

  async file(job: SolveJob, step: number, kind: ExportKind): Promise<Blob> {
    return new Blob(exportFile(await this.sessionOf(job, step), kind));
  }

  /** The text of a Gmsh file, once it is known to hold a mesh. */
  meshText(bytes: Uint8Array): string {
    const text = decodeMesh(bytes);
    readGmsh(text);
    return text;
  }

  private async sessionOf(job: SolveJob, step: number, listener?: Listener): Promise<SolveSession> {
    [this.listener, this.toldAt] = [listener, performance.now()];
    const key = JSON.stringify(job);
    if (this.last?.key !== key || this.last.session.step > step) {
      this.last = undefined;
      const plan = await planOfJob(job);
      listener?.({ kind: 'outline', outline: outlineOf(plan) });
      this.last = {
        key,
        session: new SolveSession(plan, (activity, fraction) => this.tell(activity, fraction)),
      };
    }
    const { session: last } = this.last;
    const session = await last.solveUpTo(Math.min(step, last.plan.time?.steps ?? 1));
    this.last = { key, session };
    return session;
  }

  private tell(activity: string, fraction?: number): void {
    if (performance.now() - this.toldAt < PROGRESS_EVERY_MS) return;
    this.toldAt = performance.now();
    this.listener?.({ kind: 'progress', activity, fraction });
  }
}

function planOfJob({ request, data }: SolveJob): Promise<Plan> {
  return planWithMethod(
    equationOf(lowerSource(request.source, request.dialect).forms, request.options),
    data,
  );
}
