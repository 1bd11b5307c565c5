import type { CompiledForm } from '../compiler/compiledForm';
import { compileForm } from '../compiler/compileForm';
import type { KernelOptions } from '../compiler/options';
import { unknownLanguage, unknownUfcFunction } from '../diagnostics/catalogue/targets';
import { fail } from '../diagnostics/diagnostic';
import type { LoweredForm } from '../forms/loweredForm';
import { cTarget } from './c/cTarget';
import { dolfinTarget } from './dolfin/dolfinTarget';
import { dolfinxTarget } from './dolfinx/dolfinxTarget';
import type { GeneratedFile } from './generatedFile';
import { numpyTarget } from './numpy/numpyTarget';
import type { CompiledUnit, Target, TargetOptions } from './target';
import { UFC_FUNCTIONS } from './ufc/functionNames';
import { ufcTarget } from './ufc/ufcTarget';

/** The output languages, by the name that `-l` takes. A new one needs only a line here. */
export const LANGUAGES: Readonly<Record<string, Target>> = {
  ufc: ufcTarget,
  dolfin: dolfinTarget,
  dolfinx: dolfinxTarget,
  c: cTarget,
  numpy: numpyTarget,
};

export const LANGUAGE_NAMES: readonly string[] = Object.keys(LANGUAGES);

function targetOf(language: string): Target {
  if (!LANGUAGE_NAMES.includes(language)) fail(unknownLanguage(language, LANGUAGE_NAMES));
  return LANGUAGES[language];
}

/** The kernels of a form, in the convention of the output language. */
export function compileForLanguage(
  form: LoweredForm,
  options: KernelOptions & { readonly language: string },
): CompiledForm {
  const target = targetOf(options.language);
  const compiled = compileForm(target.prepare?.(form) ?? form, options, target.machine, target.convention);
  return { ...compiled, warnings: [...compiled.warnings, ...(target.warningsAbout?.(form) ?? [])] };
}

export function generateFiles(
  unit: CompiledUnit,
  options: TargetOptions & { readonly language: string },
): GeneratedFile[] {
  const target = targetOf(options.language);
  for (const name of options.omit)
    if (!UFC_FUNCTIONS.includes(name)) fail(unknownUfcFunction(name, UFC_FUNCTIONS));
  return target.print(unit, options);
}
