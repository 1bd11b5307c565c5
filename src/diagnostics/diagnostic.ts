import type { DrawnDof } from '../common/dofSymbol';

/** A range of the source, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The two form languages, named by their file extensions. */
export type Dialect = 'form' | 'ufl';

/** An edit that an editor can offer. */
export interface Fix {
  readonly title: string;
  readonly span: Span;
  readonly replacement: string;
}

/** A polynomial on a reference cell, to be typeset and plotted beside a message. */
export interface PolynomialFigure {
  readonly cell: string;
  readonly latex: string;
  /** Of its value. */
  readonly shape: readonly number[];
  /** Each is a sum of monomials. */
  readonly components: readonly (readonly {
    readonly powers: readonly number[];
    readonly coefficient: number;
  }[])[];
  /** Those that vanish on it. */
  readonly dofs: readonly DrawnDof[];
}

/** An entry of the catalogue: what is wrong, before it is known where. Code is quoted in backticks. */
export interface Problem {
  /** Stable and in kebab case, such as `product-of-vectors`. */
  readonly code: string;
  /** The cause, in the user's own names. */
  readonly message: string;
  readonly cure?: string;
  readonly fixes?: readonly Fix[];
  readonly figure?: PolynomialFigure;
  /** The dialect in which the text would make sense, if that is the other one. */
  readonly dialect?: Dialect;
}

/** A call of one of the user's functions. */
export interface Call {
  readonly name: string;
  readonly span: Span;
}

/** A problem at its place. Plain data, so it can leave a worker. */
export interface Diagnostic extends Problem {
  readonly severity: 'error' | 'warning' | 'note';
  readonly span?: Span;
  /** The calls that led to the span, innermost first. */
  readonly calls?: readonly Call[];
}

/** The one exception that bad input causes. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.cure ? `${diagnostic.message} ${diagnostic.cure}` : diagnostic.message);
  }
}

/** Stops with an error. Without a span, the interpreter adds that of the expression that it is evaluating. */
export function fail(problem: Problem, span?: Span): never {
  throw new CompileError({ ...problem, severity: 'error', span });
}

export function warning(problem: Problem, span?: Span): Diagnostic {
  return { ...problem, severity: 'warning', span };
}
