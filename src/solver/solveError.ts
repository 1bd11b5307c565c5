import { CompileError, type Problem } from '../diagnostics/diagnostic';
import type { MeshFunction } from './spaces/functionSpace';

/** A place in the problem data that holds text: the name of a coefficient, or a position in a list. */
export type InputId = `coefficient ${string}` | `condition ${number}` | `region ${number}` | 'exact';

export interface Evidence {
  /** The input at fault. */
  readonly input?: InputId;
  /** Of a singular system, with the field in which it is largest. */
  readonly nullFunction?: MeshFunction & { readonly field: number };
  /** The field to pin, if that is a cure. */
  readonly pin?: number;
}

/** Why there is no solution, with more to show than words. */
export class SolveError extends CompileError {
  constructor(
    problem: Problem,
    readonly evidence: Evidence,
  ) {
    super({ ...problem, severity: 'error' });
  }
}
