import { unknownLanguage, unknownUfcFunction } from '../diagnostics/catalogue/targets';
import { fail } from '../diagnostics/diagnostic';
import { cTarget } from './c/cTarget';
import { dolfinTarget } from './dolfin/dolfinTarget';
import type { GeneratedFile } from './generatedFile';
import type { CompiledUnit, Target, TargetOptions } from './target';
import { UFC_FUNCTIONS } from './ufc/functionNames';
import { ufcTarget } from './ufc/ufcTarget';

/** The output languages, by the name that `-l` takes. A new one needs only a line here. */
export const LANGUAGES: Readonly<Record<string, Target>> = {
  ufc: ufcTarget,
  dolfin: dolfinTarget,
  c: cTarget,
};

export const LANGUAGE_NAMES: readonly string[] = Object.keys(LANGUAGES);

export function generateFiles(
  unit: CompiledUnit,
  options: TargetOptions & { readonly language: string },
): GeneratedFile[] {
  if (!LANGUAGE_NAMES.includes(options.language)) fail(unknownLanguage(options.language, LANGUAGE_NAMES));
  for (const name of options.omit)
    if (!UFC_FUNCTIONS.includes(name)) fail(unknownUfcFunction(name, UFC_FUNCTIONS));
  return LANGUAGES[options.language].print(unit, options);
}
