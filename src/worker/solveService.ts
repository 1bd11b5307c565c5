import { fromBase64 } from '../common/base64';
import { meshNotHere } from '../diagnostics/catalogue/links';
import { CompileError, fail } from '../diagnostics/diagnostic';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { storedFileOf } from '../solver/gmsh/storedFile';
import { planWithMethod } from '../solver/methods/chooseMethod';
import { convergenceStudy, type Level, studyMeshes } from '../solver/methods/convergence';
import { equationOf } from '../solver/problem/equation';
import type { Plan } from '../solver/problem/plan';
import type { MeshData, StoredMeshFile, StoredProblemData } from '../solver/problemData';
import { exportFile } from '../solver/session/exportFile';
import { type Outline, outlineOf } from '../solver/session/outline';
import {
  type ExportKind,
  failedReport,
  type Failure,
  failureOf,
  type Report,
} from '../solver/session/report';
import { reportOf, type SampleChoice } from '../solver/session/reportOf';
import { SolveSession } from '../solver/session/solveSession';

/** All that decides a solution. Each call carries it, since the worker may have been replaced since the last. */
export interface SolveJob {
  readonly request: CompileRequest;
  readonly data: StoredProblemData;
  /** The file that the data name by its hash, if the browser has it. */
  readonly meshFile?: Blob;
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
  private lastFile?: { readonly sha256: string; readonly bytes: Uint8Array };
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
    const plan = await this.planOf(job);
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

  /** A zip of a project that solves the job in DOLFINx, or the reason why there can be none. */
  async dolfinxProject(job: SolveJob): Promise<Uint8Array<ArrayBuffer> | Failure> {
    const { zipDolfinxProject } = await import('../solver/export/dolfinxProject');
    try {
      return zipDolfinxProject(await this.planOf(job), job.request);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return failureOf(error);
    }
  }

  storedFile(name: string, bytes: Uint8Array): StoredMeshFile {
    return storedFileOf(name, bytes);
  }

  private async sessionOf(job: SolveJob, step: number, listener?: Listener): Promise<SolveSession> {
    [this.listener, this.toldAt] = [listener, performance.now()];
    const key = JSON.stringify(job);
    if (this.last?.key !== key || this.last.session.step > step) {
      this.last = undefined;
      const plan = await this.planOf(job);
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

  private async planOf(job: SolveJob): Promise<Plan> {
    const { source, dialect, options } = job.request;
    const equation = equationOf(lowerSource(source, dialect).forms, options);
    return planWithMethod(equation, { ...job.data, mesh: await this.meshOf(job) });
  }

  private async meshOf({ data: { mesh }, meshFile }: SolveJob): Promise<MeshData | null> {
    if (mesh?.shape !== 'file') return mesh;
    const { shape, name } = mesh;
    if ('text' in mesh) return { shape, name, content: mesh.text };
    if ('base64' in mesh) return { shape, name, content: fromBase64(mesh.base64) };
    if (!meshFile) fail(meshNotHere(name));
    // The same bytes are not parsed again.
    if (this.lastFile?.sha256 !== mesh.sha256)
      this.lastFile = { sha256: mesh.sha256, bytes: new Uint8Array(await meshFile.arrayBuffer()) };
    return { shape, name, content: this.lastFile.bytes };
  }
}
