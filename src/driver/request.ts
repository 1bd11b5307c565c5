import { DEFAULT_KERNEL_OPTIONS, type KernelOptions } from '../compiler/options';
import type { Dialect } from '../diagnostics/diagnostic';
import { DEFAULT_PRECISION } from '../targets/c-syntax/number';

/** Every option of the command line that changes the output. */
export interface CompileOptions extends KernelOptions {
  /** `-l`: the name of a registered output language. */
  readonly language: string;
  /** Significant digits of the numbers in generated code. */
  readonly precision: number;
  readonly splitImplementation: boolean;
  /** `-fno-foo`: the UFC functions that only throw. */
  readonly omit: readonly string[];
}

export const DEFAULT_OPTIONS: CompileOptions = {
  ...DEFAULT_KERNEL_OPTIONS,
  language: 'ufc',
  precision: DEFAULT_PRECISION,
  splitImplementation: false,
  omit: [],
};

/** All that decides a compilation, as plain data. */
export interface CompileRequest {
  readonly source: string;
  readonly dialect: Dialect;
  /** The name of the file without its extension, which generated files and classes are named after. */
  readonly prefix: string;
  readonly options: CompileOptions;
}
