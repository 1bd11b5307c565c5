import { sizeOf } from '../../common/shape';
import { entry, forEachIn, literal, store } from '../../compiler/kernel/build';
import type { Kernel, Statement } from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten, statementsIn, valuesIn, withoutSections } from '../loops/walk';
import type { ErrorTracking } from './errorTracking';
import { WGSL_LIMITS } from './limits';
import { isIndependentLoop, nestOf } from './nest';

/** A kernel whose nests are all smaller is left whole, to one invocation. */
const FEWEST_TASKS_SPREAD = 16;
/** An invocation takes a few tasks, over which it shares the cost of loading its scalars. */
const TASKS_PER_INVOCATION = 4;
const MOST_LANES = 4096;
/** Larger arrays would not stay in the registers of an invocation. */
const MOST_PRIVATE_ENTRIES = 128;

/** What one dispatch does. */
export interface Stage {
  /** The invocations for each item. If there are several, every statement is a nest or a comment. */
  readonly lanes: number;
  /** A section is empty, and stands for its comment. */
  readonly body: readonly Statement[];
  /** The scalars that it takes from earlier stages, and those that it leaves for later ones. */
  readonly takes: readonly string[];
  readonly leaves: readonly string[];
}

/**
 * A kernel cut wherever one invocation would wait for another. Barriers would do for that too,
 * but a software adapter takes seconds to compile a shader that has a few.
 */
export interface Schedule {
  readonly stages: readonly Stage[];
  /** The shape of each scalar and array that is kept in a buffer. */
  readonly scratch: ReadonlyMap<string, readonly number[]>;
}

export function scheduleOf(kernel: Kernel, tracking: ErrorTracking): Schedule {
  const statements = withoutSections(kernel.body);
  const isSpread = statements.some((statement) => tasksOf(statement) >= FEWEST_TASKS_SPREAD);
  const scratch = new Map<string, readonly number[]>();
  const isCrowded = localWords(statements, tracking) > WGSL_LIMITS.functionWords;
  for (const statement of statements) {
    if (statement.kind !== 'array') continue;
    if (isSpread || isCrowded || sizeOf(statement.shape) > MOST_PRIVATE_ENTRIES)
      scratch.set(statement.name, statement.shape);
  }
  const steps = stepsOf(kernel.body, scratch);
  const bodies = isSpread ? cut(steps, tracking) : [steps];

  const defined = bodies.map((body) => body.flatMap((step) => (step.kind === 'define' ? [step.name] : [])));
  const taken = bodies.map((body, k) => {
    const used = new Set(valuesIn(body).flatMap((value) => (value.kind === 'variable' ? [value.name] : [])));
    return defined
      .slice(0, k)
      .flat()
      .filter((name) => used.has(name));
  });
  for (const name of taken.flat()) scratch.set(name, []);
  const stages = bodies.map((body, k) => {
    const tasks = isSpread ? body.reduce((most, step) => Math.max(most, tasksOf(step)), 1) : 1;
    const lanes = Math.min(Math.ceil(tasks / TASKS_PER_INVOCATION), MOST_LANES);
    return { lanes, body, takes: taken[k], leaves: defined[k].filter((name) => scratch.has(name)) };
  });
  return { stages, scratch };
}

/** At least the size of the variables that some statements declare, in words of four bytes. */
export function localWords(body: readonly Statement[], tracking: ErrorTracking): number {
  return statementsIn(body).reduce((words, statement) => {
    if (statement.kind === 'array') return words + tracking.wordsOf(statement.name, statement.shape);
    return statement.kind === 'loop' ? words + 1 : words;
  }, 0);
}

function tasksOf(statement: Statement): number {
  return isIndependentLoop(statement) ? nestOf(statement).tasks : 1;
}

/** The statements in one list. An array in the buffer needs no declaration, but may need zeroing. */
function stepsOf(body: readonly Statement[], scratch: Schedule['scratch']): Statement[] {
  return body.flatMap((statement): Statement[] => {
    if (statement.kind === 'section')
      return [{ ...statement, body: [] }, ...stepsOf(statement.body, scratch)];
    if (statement.kind !== 'array' || !scratch.has(statement.name)) return [statement];
    const { name, shape, zeroed } = statement;
    const axes = shape.map((_, axis) => `${name}_axis${axis}`);
    return zeroed
      ? forEachIn(axes, shape, (indices) => [store(entry(name, ...indices), '=', literal(0))])
      : [];
  });
}

/** Runs of steps that may be joined, each with no more variables than a function may have. */
function cut(steps: readonly Statement[], tracking: ErrorTracking): Statement[][] {
  const bodies: Statement[][] = [];
  let comments: Statement[] = [];
  let room = 0;
  for (const step of steps) {
    if (step.kind === 'section') {
      comments.push(step);
      continue;
    }
    const current = bodies.at(-1);
    const words = localWords([step], tracking);
    const joins = current && words <= room && mayJoin(current, step);
    if (joins) current.push(...comments, step);
    else bodies.push([...comments, step]);
    room = (joins ? room : WGSL_LIMITS.functionWords) - words;
    comments = [];
  }
  return bodies;
}

/** A stage has statements for one invocation, or else nests of which none touches what another writes. */
function mayJoin(run: readonly Statement[], step: Statement): boolean {
  const isNest = isIndependentLoop(step);
  return isIndependentLoop(run.at(-1)) === isNest && !(isNest && race(run, [step]));
}

function race(first: readonly Statement[], second: readonly Statement[]): boolean {
  const disturbs = (writer: readonly Statement[], other: readonly Statement[]): boolean => {
    const written = new Set(entriesWritten(writer).map(({ array }) => array));
    return [...entriesRead(other), ...entriesWritten(other)].some(({ array }) => written.has(array));
  };
  return disturbs(first, second) || disturbs(second, first);
}
