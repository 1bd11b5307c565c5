import type { LanguageName } from '../targets/languageNames';
import type { Target } from '../targets/target';
import { ufcTarget } from '../targets/ufc/ufcTarget';

/** The first screen shows UFC. The other targets are fetched when they are chosen. */
const LOADERS: Readonly<Record<LanguageName, () => Promise<Target>>> = {
  ufc: async () => ufcTarget,
  dolfin: async () => (await import('../targets/dolfin/dolfinTarget')).dolfinTarget,
  dolfinx: async () => (await import('../targets/dolfinx/dolfinxTarget')).dolfinxTarget,
  c: async () => (await import('../targets/c/cTarget')).cTarget,
  numpy: async () => (await import('../targets/numpy/numpyTarget')).numpyTarget,
};

export function loadTarget(language: LanguageName): Promise<Target> {
  return LOADERS[language]();
}
