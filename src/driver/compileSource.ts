import { groupBy } from '../common/groupBy';
import type { CompiledForm } from '../compiler/compiledForm';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { LoweredForm } from '../forms/loweredForm';
import type { Program } from '../language/program';
import type { GeneratedFile } from '../targets/generatedFile';
import { compileForLanguage, generateFiles } from '../targets/languages';
import { afterRunning, lowerSource } from './lowerSource';
import type { CompileOptions, CompileRequest } from './request';

/** What each stage made of a source. */
export interface Compilation {
  readonly program: Program;
  /** Those of the request, unless the script's own `compile(...)` call says otherwise. */
  readonly prefix: string;
  readonly options: CompileOptions;
  readonly lowered: readonly LoweredForm[];
  readonly forms: readonly CompiledForm[];
  readonly files: readonly GeneratedFile[];
  readonly warnings: readonly Diagnostic[];
}

/** The whole pipeline. Bad input throws a `ProgramError`. */
export function compileSource(request: CompileRequest): Compilation {
  const { source, dialect } = request;

  // language and forms: text → expression graphs → checked scalar integrands
  const { program, forms: lowered } = lowerSource(source, dialect);
  const prefix = program.prefix ?? request.prefix;
  const options = { ...request.options, ...program.options };

  return afterRunning(program, () => {
    // compiler: integrands → normal form on the reference cell → kernels
    const forms = lowered.map((form) => compileForLanguage(form, options));

    // targets: kernels and elements → files
    const files = generateFiles({ prefix, source, forms, elements: program.loneElements }, options);

    const all = [program, ...lowered, ...forms].flatMap((stage) => stage.warnings);
    const warnings = [...groupBy(all, ({ code, span }) => `${code} ${span?.start}`).values()].map(
      ([first]) => first,
    );
    return { program, prefix, options, lowered, forms, files, warnings };
  });
}
