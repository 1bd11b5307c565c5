import { groupBy } from '../common/groupBy';
import type { CompiledForm } from '../compiler/compiledForm';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { LoweredForm } from '../forms/loweredForm';
import type { Program } from '../language/program';
import type { GeneratedFile } from '../targets/generatedFile';
import type { Target } from '../targets/target';
import { compileFor, printFor } from '../targets/useTarget';
import { afterRunning, lowerSource } from './lowerSource';
import type { CompileOptions, CompileRequest } from './request';

/** A source that has run. Only now is its language known, since its own `compile(...)` call may choose that. */
export interface StartedCompilation {
  readonly source: string;
  readonly program: Program;
  /** Those of the request, unless that call says otherwise. */
  readonly prefix: string;
  readonly options: CompileOptions;
  readonly lowered: readonly LoweredForm[];
}

/** What each stage made of a source. */
export interface Compilation extends StartedCompilation {
  readonly forms: readonly CompiledForm[];
  readonly files: readonly GeneratedFile[];
  readonly warnings: readonly Diagnostic[];
}

/** language and forms: text → expression graphs → checked scalar integrands */
export function startCompilation({ source, dialect, prefix, options }: CompileRequest): StartedCompilation {
  const { program, forms: lowered } = lowerSource(source, dialect);
  return {
    source,
    program,
    lowered,
    prefix: program.prefix ?? prefix,
    options: { ...options, ...program.options },
  };
}

export function finishCompilation(started: StartedCompilation, target: Target): Compilation {
  const { source, program, prefix, options, lowered } = started;
  return afterRunning(program, () => {
    // compiler: integrands → normal form on the reference cell → kernels
    const forms = lowered.map((form) => compileFor(target, form, options));

    // targets: kernels and elements → files
    const files = printFor(target, { prefix, source, forms, elements: program.loneElements }, options);

    const all = [program, ...lowered, ...forms].flatMap((stage) => stage.warnings);
    const warnings = [...groupBy(all, ({ code, span }) => `${code} ${span?.start}`).values()].map(
      ([first]) => first,
    );
    return { forms, files, warnings, ...started };
  });
}
