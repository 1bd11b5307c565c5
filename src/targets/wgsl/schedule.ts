import type { Kernel, Loop, Statement } from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten, sizeOf, withoutSections } from '../loops/walk';

export const WORKGROUP_SIZE = 64;
export const FLOAT_BYTES = 4;
/** The least workgroup memory that WebGPU guarantees, in which each variable is rounded up to 16 bytes. */
const WORKGROUP_BYTES = 16384;
/** Larger arrays would not stay in the registers of an invocation. */
const PRIVATE_ENTRIES = 128;
/** Each invocation repeats the geometry, so it should have at least this many entries to fill. */
const TASKS_PER_INVOCATION = 4;

/** Where an array that is declared outside every loop lives. */
export type Home = 'function' | 'workgroup' | 'scratch';

/** How the work of a kernel is spread over a workgroup. */
export interface Schedule {
  /** The invocations that share an item: a power of two. */
  readonly lanes: number;
  readonly itemsPerWorkgroup: number;
  readonly arrays: readonly {
    readonly name: string;
    readonly shape: readonly number[];
    readonly home: Home;
  }[];
}

/** Nested independent loops, taken as one range of tasks. */
export interface Nest {
  readonly loops: readonly Loop[];
  readonly tasks: number;
  readonly body: readonly Statement[];
}

/** Scalars defined between two of the loops move into the body. */
export function nestOf(loop: Loop): Nest {
  const statements = withoutSections(loop.body);
  const [defines, last] = [statements.slice(0, -1), statements.at(-1)];
  if (last?.kind !== 'loop' || !last.independent || !defines.every(isSafeToRepeat(last))) {
    return { loops: [loop], tasks: loop.count, body: loop.body };
  }
  const inner = nestOf(last);
  return {
    loops: [loop, ...inner.loops],
    tasks: loop.count * inner.tasks,
    body: [...defines, ...inner.body],
  };
}

function isSafeToRepeat(loop: Loop): (statement: Statement) => boolean {
  const written = new Set(entriesWritten(loop.body).map((entry) => entry.array));
  return (statement) =>
    statement.kind === 'define' && !entriesRead([statement]).some((entry) => written.has(entry.array));
}

export function scheduleOf(kernel: Kernel): Schedule {
  const statements = withoutSections(kernel.body);
  const mostTasks = statements.reduce(
    (most, statement) =>
      statement.kind === 'loop' && statement.independent ? Math.max(most, nestOf(statement).tasks) : most,
    1,
  );
  const wanted = 2 ** Math.floor(Math.log2(mostTasks / TASKS_PER_INVOCATION));
  const lanes = wanted < 4 ? 1 : Math.min(wanted, WORKGROUP_SIZE);
  const itemsPerWorkgroup = WORKGROUP_SIZE / lanes;

  let freeBytes = WORKGROUP_BYTES;
  const homeOf = (size: number): Home => {
    if (lanes === 1) return size <= PRIVATE_ENTRIES ? 'function' : 'scratch';
    const bytes = 16 * Math.ceil((itemsPerWorkgroup * size * FLOAT_BYTES) / 16);
    if (bytes > freeBytes) return 'scratch';
    freeBytes -= bytes;
    return 'workgroup';
  };
  const arrays = statements
    .filter((statement) => statement.kind === 'array')
    .map(({ name, shape }) => ({ name, shape, home: homeOf(sizeOf(shape)) }));
  return { lanes, itemsPerWorkgroup, arrays };
}
