import { CompileError, type Diagnostic, type Dialect } from '../../diagnostics/diagnostic';
import { runProgram } from '../../language/runProgram';
import type { LoweredForm } from '../loweredForm';
import { lowerForm } from '../lowerForm';

/** Declarations that tests build on: scalars v, u, f, g, a vector b, a constant c and the normal n. */
export function withPrelude(dialect: Dialect, text: string, cell = 'triangle'): string {
  const given = dialect === 'form' ? 'Function' : 'Coefficient';
  return [
    `cell = "${cell}"`,
    'V = FiniteElement("CG", cell, 2); W = VectorElement("CG", cell, 2)',
    'v = TestFunction(V); u = TrialFunction(V)',
    `f = ${given}(V); g = ${given}(V); b = ${given}(W); c = Constant(cell); n = FacetNormal(cell)`,
    dialect === 'ufl' ? 'x = SpatialCoordinate(cell)' : '',
    text,
  ].join('\n');
}

/** The first form that a source defines. */
export function lowerText(dialect: Dialect, text: string, cell?: string): LoweredForm {
  const [{ form, name }] = runProgram(withPrelude(dialect, text, cell), dialect).forms;
  return lowerForm(form, name);
}

/** The error that a source gets, and the text that it underlines. */
export function errorOf(dialect: Dialect, text: string): Diagnostic & { underlined: string } {
  try {
    lowerText(dialect, text);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { span } = error.diagnostic;
    return {
      ...error.diagnostic,
      underlined: span ? withPrelude(dialect, text).slice(span.start, span.end) : '',
    };
  }
  throw new Error(`Accepted: ${text}`);
}
