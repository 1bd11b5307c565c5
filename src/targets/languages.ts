import { cTarget } from './c/cTarget';
import { dolfinTarget } from './dolfin/dolfinTarget';
import { dolfinxTarget } from './dolfinx/dolfinxTarget';
import { checkedLanguage, type LanguageName } from './languageNames';
import { numpyTarget } from './numpy/numpyTarget';
import type { Target } from './target';
import { ufcTarget } from './ufc/ufcTarget';

/** Every target at once, for the library and the command. */
export const LANGUAGES: Readonly<Record<LanguageName, Target>> = {
  ufc: ufcTarget,
  dolfin: dolfinTarget,
  dolfinx: dolfinxTarget,
  c: cTarget,
  numpy: numpyTarget,
};

export function targetOf(language: string): Target {
  return LANGUAGES[checkedLanguage(language)];
}
