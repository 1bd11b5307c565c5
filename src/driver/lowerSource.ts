import { CompileError, type Dialect } from '../diagnostics/diagnostic';
import { at } from '../diagnostics/at';
import type { LoweredForm } from '../forms/loweredForm';
import { lowerForm } from '../forms/lowerForm';
import { type Program, ProgramError } from '../language/program';
import { runProgram } from '../language/runProgram';

export interface LoweredSource {
  readonly program: Program;
  readonly forms: readonly LoweredForm[];
}

/** Runs a source, and checks and writes out its forms. */
export function lowerSource(source: string, dialect: Dialect): LoweredSource {
  const program = runProgram(source, dialect);
  const forms = afterRunning(program, () =>
    program.forms.map(({ name, form, span }) => at(span, () => ({ ...lowerForm(form, name), span }))),
  );
  return { program, forms };
}

/** Runs a later stage, so that its errors still carry what the program printed. */
export function afterRunning<T>(program: Program, stage: () => T): T {
  try {
    return stage();
  } catch (error) {
    throw error instanceof CompileError ? new ProgramError(error.diagnostic, program) : error;
  }
}
