import { unknownLanguage } from '../diagnostics/catalogue/targets';
import { fail } from '../diagnostics/diagnostic';

/** The output languages, by the name that `-l` takes. The type checker shows where else a new one needs a line. */
export const LANGUAGE_NAMES = ['ufc', 'dolfin', 'dolfinx', 'c', 'numpy'] as const;

export type LanguageName = (typeof LANGUAGE_NAMES)[number];

export function checkedLanguage(text: string): LanguageName {
  return LANGUAGE_NAMES.find((name) => name === text) ?? fail(unknownLanguage(text, LANGUAGE_NAMES));
}
