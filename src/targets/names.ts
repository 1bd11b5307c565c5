import type { CompiledUnit } from './target';
import { asciiIdentifier, freeIdentifier } from './text/identifiers';
import { UFC_FUNCTIONS } from './ufc/functionNames';

const BY_ARITY = ['Functional', 'LinearForm', 'BilinearForm'];

/** A class that is named after the file alone would collide with these. */
const GLOBAL_NAMES =
  /^(std|ufc|dolfin|boost|main|FILE|u?int|ulong|ushort|\w+_t|tm|time|clock|index|div|abs|exp|log|pow|sqrt|sin|cos|tan|gamma|[jy][01n]|rand|random|system|free|exit|remove|select)$/;

/** The name of each form in generated code: by its arity if that tells them apart, and otherwise by number. */
export function formNames({ prefix, forms }: CompiledUnit): string[] {
  const stem = asciiIdentifier(prefix);
  const arities = forms.map((form) => form.arguments.length);
  if (new Set(arities).size === forms.length && arities.every((arity) => arity < BY_ARITY.length))
    return arities.map((arity) => stem + BY_ARITY[arity]);
  if (forms.length > 1) return forms.map((_, i) => freeIdentifier(`${stem}_${i}`, () => false));
  return [freeIdentifier(stem, (name) => GLOBAL_NAMES.test(name) || UFC_FUNCTIONS.includes(name))];
}

export function includeGuard(prefix: string): string {
  return `FFC_GENERATED_${asciiIdentifier(prefix)}_H`;
}
