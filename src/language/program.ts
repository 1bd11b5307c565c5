import { CompileError, type Diagnostic, type Span } from '../diagnostics/diagnostic';
import type { Element } from '../elements/element';
import type { Form } from '../forms/form';

export interface NamedForm {
  readonly name: string;
  readonly form: Form;
  /** Where its value is written. */
  readonly span: Span;
}

export interface NamedElement {
  /** The variable that holds it, or else the text that made it. Distinct within a program. */
  readonly name: string;
  readonly element: Element;
}

/** The options that a call of `compile` sets. Whether the language and the omitted functions exist is not checked. */
export interface ScriptOptions {
  readonly representation?: 'auto' | 'tensor' | 'quadrature';
  readonly language?: string;
  readonly optimize?: boolean;
  readonly precision?: number;
  readonly quadraturePoints?: number;
  readonly quadratureOrder?: number;
  readonly splitImplementation?: boolean;
  readonly omit?: readonly string[];
}

/** What a source asks to have compiled: at least one form or element. */
export interface Targets {
  readonly forms: readonly NamedForm[];
  /** Elements that are compiled alone. */
  readonly loneElements: readonly Element[];
  /** Set by a call of `compile`, as the options are. */
  readonly prefix?: string;
  readonly options: ScriptOptions;
}

/** What a program says while it runs. */
interface Remarks {
  readonly printed: string;
  readonly warnings: readonly Diagnostic[];
}

export interface Program extends Targets, Remarks {
  /** Every element of the source. */
  readonly elements: readonly NamedElement[];
}

/** An error, with what the program had said before it. */
export class ProgramError extends CompileError implements Remarks {
  readonly printed: string;
  readonly warnings: readonly Diagnostic[];

  constructor(diagnostic: Diagnostic, { printed, warnings }: Remarks) {
    super(diagnostic);
    this.printed = printed;
    this.warnings = warnings;
  }
}
