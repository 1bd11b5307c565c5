import { operationTooLong, outOfMemory, scriptStopped } from '../diagnostics/catalogue/scripts';
import { fail, type Problem, warning } from '../diagnostics/diagnostic';
import { LIMITS } from '../language/limits';
import { RunContext } from '../language/python/context';
import type { Progress } from './events';
import { bytesHeld, DEFAULT_MEMORY } from './memory';
import type { Script } from './script';

/** The most that one step of the interpreter is taken to allocate, and how much may pass between two looks at the clock. */
const [STEP_BYTES, POLL_BYTES] = [32, 200_000];
const PROGRESS_MILLISECONDS = 100;

/** What a built-in holds while it works cannot be counted, so it may take only so many steps. */
const OPERATION_STEPS = 20_000_000;

/** A script has no budget of steps. Instead it can be stopped, and its memory is counted from time to time. */
export class ScriptContext extends RunContext {
  /** What is left to do after the end is not stopped. */
  isOver = false;
  private readonly said = new Set<string>();
  private readonly budget: number;
  private lastSite = this.site;
  private stepsHere = 0;
  private sincePoll = 0;
  private untilCount: number;
  private lastProgress = performance.now();

  constructor(
    source: string,
    private readonly script: Script,
  ) {
    super(source, script);
    this.budget = script.options.memory ?? DEFAULT_MEMORY;
    this.untilCount = this.budget / 2;
  }

  override spend(steps: number): void {
    this.stepsHere = steps + (this.site === this.lastSite ? this.stepsHere : 0);
    this.lastSite = this.site;
    if (this.stepsHere > OPERATION_STEPS) fail(operationTooLong(OPERATION_STEPS));
    this.use(STEP_BYTES * steps);
  }

  /** Garbage counts too, so this only decides when to look. */
  use(bytes: number): void {
    if ((this.sincePoll += bytes) < POLL_BYTES || this.isOver) return;
    this.untilCount -= this.sincePoll;
    this.poll('Running');
    if (this.untilCount > 0) return;
    const held = bytesHeld([this.script], this.budget);
    if (held > this.budget) fail(outOfMemory(this.budget));
    this.untilCount = Math.max((this.budget - held) / 2, this.budget / 16);
  }

  poll(activity: Progress['activity']): void {
    const { options, solves } = this.script;
    this.sincePoll = 0;
    if (!this.isOver && options.shouldStop?.()) fail(scriptStopped());
    if (!options.onProgress || performance.now() < this.lastProgress + PROGRESS_MILLISECONDS) return;
    this.lastProgress = performance.now();
    options.onProgress({ activity, span: this.site.span, solves });
  }

  override print(text: string): void {
    this.script.options.onPrint?.(text);
  }

  override warn(problem: Problem, span = this.site.span): void {
    if (this.isNew(`${problem.code} ${span.start}`)) this.script.options.onNote?.(warning(problem, span));
  }

  note(problem: Problem): void {
    if (this.isNew(problem.message))
      this.script.options.onNote?.({ ...problem, severity: 'note', span: this.site.span });
  }

  private isNew(key: string): boolean {
    return !this.said.has(key) && this.said.size < LIMITS.warnings && Boolean(this.said.add(key));
  }
}
