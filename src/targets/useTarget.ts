import type { CompiledForm } from '../compiler/compiledForm';
import { compileForm } from '../compiler/compileForm';
import type { KernelOptions } from '../compiler/options';
import { unknownUfcFunction } from '../diagnostics/catalogue/targets';
import { fail } from '../diagnostics/diagnostic';
import type { LoweredForm } from '../forms/loweredForm';
import type { GeneratedFile } from './generatedFile';
import type { CompiledUnit, Target, TargetOptions } from './target';
import { UFC_FUNCTIONS } from './ufc/functionNames';

/** The kernels of a form, in the convention of a target. */
export function compileFor(target: Target, form: LoweredForm, options: KernelOptions): CompiledForm {
  const compiled = compileForm(target.prepare?.(form) ?? form, options, target.machine, target.convention);
  return { ...compiled, warnings: [...compiled.warnings, ...(target.warningsAbout?.(form) ?? [])] };
}

export function printFor(target: Target, unit: CompiledUnit, options: TargetOptions): GeneratedFile[] {
  for (const name of options.omit)
    if (!UFC_FUNCTIONS.includes(name)) fail(unknownUfcFunction(name, UFC_FUNCTIONS));
  return target.print(unit, options);
}
