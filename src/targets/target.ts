import type { CompiledForm } from '../compiler/compiledForm';
import type { Convention } from '../compiler/convention';
import type { Machine } from '../compiler/options';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Element } from '../elements/element';
import type { LoweredForm } from '../forms/loweredForm';
import type { GeneratedFile } from './generatedFile';

/** What one source file compiles to. */
export interface CompiledUnit {
  /** Files and classes are named after it. Any text will do. */
  readonly prefix: string;
  /** Quoted at the top of the output, unless it is empty. */
  readonly source: string;
  readonly forms: readonly CompiledForm[];
  /** Those that are compiled alone. */
  readonly elements: readonly Element[];
}

export interface TargetOptions {
  /** Significant digits of numbers. */
  readonly precision: number;
  readonly splitImplementation: boolean;
  /** The UFC functions that only throw. */
  readonly omit: readonly string[];
}

/** An output language. */
export interface Target {
  /** A few words for `--help` and for menus. */
  readonly description: string;
  /** What its kernels are written for. The default is that of UFC. */
  readonly convention?: Convention;
  /** What will run its kernels. The default is `native`. */
  readonly machine?: Machine;
  /** Refuses a form that the language cannot take, or rewrites it, before its kernels are written. */
  prepare?(form: LoweredForm): LoweredForm;
  /** What a user of the generated code must know about a form. */
  warningsAbout?(form: LoweredForm): Diagnostic[];
  print(unit: CompiledUnit, options: TargetOptions): GeneratedFile[];
}
