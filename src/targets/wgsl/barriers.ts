import type { Statement } from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten } from '../loops/walk';

type Memory = 'workgroup' | 'storage';

/** Who runs a statement: every invocation of an item, or only the first. */
export type Runner = 'all' | 'first';

interface Use {
  readonly array: string;
  readonly writes: boolean;
  readonly runner: Runner;
}

/** Follows the uses of shared arrays, to place a barrier only where one invocation depends on another. */
export class Barriers {
  readonly memoryOf = new Map<string, Memory>();
  private readonly sinceBarrier = new Map<string, Use>();

  /** The barriers that must come before a statement. */
  before(statement: Statement, runner: Runner): string[] {
    const uses = [
      ...entriesRead([statement]).map(({ array }) => ({ array, runner, writes: false })),
      ...entriesWritten([statement]).map(({ array }) => ({ array, runner, writes: true })),
    ].filter(({ array }) => this.memoryOf.has(array));
    const earlier = [...this.sinceBarrier.values()];
    const racing = uses.filter((use) => earlier.some((other) => race(use, other)));
    const memories = new Set(racing.map(({ array }) => this.memoryOf.get(array)));
    for (const [key, { array }] of this.sinceBarrier) {
      if (memories.has(this.memoryOf.get(array))) this.sinceBarrier.delete(key);
    }
    for (const use of uses) this.sinceBarrier.set(`${use.array} ${use.writes} ${runner}`, use);
    return [...memories].map((memory) => `${memory}Barrier();`);
  }
}

function race(a: Use, b: Use): boolean {
  return a.array === b.array && (a.writes || b.writes) && (a.runner === 'all' || b.runner === 'all');
}
