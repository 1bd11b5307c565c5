import type { Loop, Statement } from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten, withoutSections } from '../loops/walk';

/** Nested independent loops, taken as one range of tasks. */
export interface Nest {
  readonly loops: readonly Loop[];
  readonly tasks: number;
  readonly body: readonly Statement[];
}

export function isIndependentLoop(statement: Statement | undefined): statement is Loop {
  return statement?.kind === 'loop' && statement.independent;
}

/** Scalars defined between two of the loops move into the body. */
export function nestOf(loop: Loop): Nest {
  const statements = withoutSections(loop.body);
  const [defines, last] = [statements.slice(0, -1), statements.at(-1)];
  if (!isIndependentLoop(last) || !mayMoveInto(last, defines)) {
    return { loops: [loop], tasks: loop.count, body: loop.body };
  }
  const inner = nestOf(last);
  return {
    loops: [loop, ...inner.loops],
    tasks: loop.count * inner.tasks,
    body: [...defines, ...inner.body],
  };
}

function mayMoveInto(loop: Loop, statements: readonly Statement[]): boolean {
  const written = new Set(entriesWritten(loop.body).map((entry) => entry.array));
  return (
    statements.every((statement) => statement.kind === 'define') &&
    !entriesRead(statements).some((entry) => written.has(entry.array))
  );
}
