import { CompileError, type Span } from './diagnostic';

/** Runs a step, and gives an error that has no place yet this one. */
export function at<T>(span: Span | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof CompileError) || error.diagnostic.span || !span) throw error;
    throw new CompileError({ ...error.diagnostic, span });
  }
}
