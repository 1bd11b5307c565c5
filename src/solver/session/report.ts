import type { CompileError, Problem } from '../../diagnostics/diagnostic';
import type { Iteration } from '../methods/iteration';
import type { SampledField } from '../output/sampleField';
import type { Sparsity } from '../output/sparsity';
import { type Evidence, SolveError } from '../solveError';

export type Failure = Problem & Pick<Evidence, 'input' | 'pin'>;

export type ExportKind = 'matrix' | 'vector' | 'solution';

export interface Picture {
  readonly of: 'solution' | 'null vector' | 'coefficient';
  /** The fields that could be drawn, and the one that is. */
  readonly names: readonly string[];
  readonly field: number;
  readonly sampled: SampledField;
}

export interface Statistics {
  readonly cells: number;
  readonly unknowns: number;
  /** What computed the element tensors, with its precision. */
  readonly device?: string;
  readonly assemblySeconds: number;
  /** Absent if nothing was solved. */
  readonly solve?: {
    readonly seconds: number;
    readonly factorEntries: number;
    readonly condition: number;
    readonly backwardError: number;
  };
}

/** What came of a problem, as plain data for the page. */
export interface Report {
  readonly failure?: Failure;
  readonly notes: readonly (Problem & { readonly severity: 'note' | 'warning' })[];
  readonly picture?: Picture;
  readonly statistics?: Statistics;
  readonly sparsity?: Sparsity;
  readonly iterations: readonly Iteration[];
  readonly functionals: readonly { readonly name: string; readonly value: number }[];
  /** The parts of the solution that are in Real elements. */
  readonly reals: Report['functionals'];
  /** How many significant digits of a number are worth showing. */
  readonly digits: number;
  /** The last step of time that was solved. */
  readonly step: number;
  readonly exports: readonly ExportKind[];
}

export function failureOf(error: CompileError): Failure {
  const { code, message, cure } = error.diagnostic;
  const { input, pin }: Evidence = error instanceof SolveError ? error.evidence : {};
  return { code, message, cure, input, pin };
}

export function failedReport(failure: Failure): Report {
  return { failure, notes: [], iterations: [], functionals: [], reals: [], digits: 0, step: 0, exports: [] };
}
