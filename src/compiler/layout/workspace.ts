import type { Tabulator } from '../analysis/tabulator';
import type { Declarations } from '../kernel/declarations';
import type { Machine } from '../options';
import type { Graph } from '../pullback/normalForm';
import type { OutputTensor } from './output';
import type { ScalarWriter } from './scalars';
import type { SupportIndexer } from './supportIndexer';

/** What the representations share while they write one kernel. */
export interface Workspace {
  readonly machine: Machine;
  /** Whether blocks must be computed in place. */
  readonly isLarge: boolean;
  readonly graph: Graph;
  readonly tabulator: Tabulator;
  readonly declarations: Declarations;
  readonly scalars: ScalarWriter;
  readonly supports: SupportIndexer;
  readonly output: OutputTensor;
}
