import type { Dialect } from '../diagnostics/diagnostic';
import { elementsOf, targetsOf } from './dialects/results';
import { SourceRun } from './dialects/sourceRun';
import { type Program, ProgramError } from './program';

/** Runs a source, and collects what it defines. Bad input throws a `ProgramError`, and nothing else. */
export function runProgram(source: string, dialect: Dialect): Program {
  const session = new SourceRun(source, dialect);
  const { context } = session;
  try {
    session.run();
    const targets = targetsOf(session);
    return {
      ...targets,
      elements: elementsOf(session),
      printed: context.printed,
      warnings: context.warnings,
    };
  } catch (error) {
    throw new ProgramError(context.diagnose(error), context);
  }
}
