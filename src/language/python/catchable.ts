import { CompileError, type Diagnostic, type Problem, type Span } from '../../diagnostics/diagnostic';
import type { PyObject } from './protocol';

/**
 * An error at which Python itself would raise, so that `except` may take it. Every other error ends the run: to
 * catch what is merely not supported would skip it silently.
 */
export class Catchable extends CompileError {
  constructor(
    diagnostic: Diagnostic,
    /** The exception, or the name of its built-in class. */
    readonly raised: PyObject | string,
  ) {
    super(diagnostic);
  }
}

export function failAs(className: string, problem: Problem, span?: Span): never {
  throw new Catchable({ ...problem, severity: 'error', span }, className);
}

/** Computes something whose errors all end the run. */
export function uncatchable<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof Catchable ? new CompileError(error.diagnostic) : error;
  }
}
