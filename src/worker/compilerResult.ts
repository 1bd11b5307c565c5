import type { Domain } from '../cells/domain';
import type { CompiledIntegral } from '../compiler/compiledForm';
import type { Diagnostic, Dialect } from '../diagnostics/diagnostic';
import type { CompileOptions } from '../driver/request';
import type { ElementSpec } from '../elements/element';
import type { TypesetForms } from '../forms/latex/typesetForms';
import type { GeneratedFile } from '../targets/generatedFile';

/** What the page shows of a source that compiled. */
export interface CompilerOutput {
  /** Those of the request, unless the script's own `compile(...)` call says otherwise. */
  readonly options: CompileOptions;
  /** The language that such a call names. */
  readonly fixedLanguage?: string;
  readonly elements: readonly {
    readonly name: string;
    readonly spec: ElementSpec;
    readonly domain: Domain;
  }[];
  readonly mathematics: TypesetForms;
  /** The same for a document of the user's. */
  readonly latex: string;
  readonly files: readonly GeneratedFile[];
  /** Set if there are no files, which only the forms of a script can lack. */
  readonly whyNoCode?: string;
  readonly kernels: readonly KernelSummary[];
}

export interface KernelSummary extends Pick<CompiledIntegral, 'representation'> {
  readonly form: string;
  readonly operations: number;
}

/** Plain data, so it can leave the worker. */
export interface CompilerResult {
  /** Absent after an error. */
  readonly output?: CompilerOutput;
  /** The error, if there is one, comes first. */
  readonly diagnostics: readonly Diagnostic[];
  readonly printed: string;
  /** The other dialect, if the text is plainly written in that. */
  readonly likelyDialect?: Dialect;
  /** The names that `-l` takes. The page has them from here, so that it need not load the targets. */
  readonly languages?: readonly string[];
  readonly milliseconds: number;
}
