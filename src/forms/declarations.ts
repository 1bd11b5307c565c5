import { argumentsClash, tooManyArguments } from '../diagnostics/catalogue/forms';
import { elementKey, sameElement } from '../elements/createElement';
import type { Element } from '../elements/element';
import { FORM_LIMITS } from './limits';
import type { FormCoefficient } from './loweredForm';
import { failAt, type Site } from './site';

/** Stricter rules that a function can be declared with. */
export interface DeclarationRules {
  /** On an interior facet it must be restricted to a side, even if it is continuous. */
  readonly needsRestriction?: boolean;
  /** As a coefficient, it is an input of any form in which it is written, even where it is multiplied by 0. */
  readonly countsIfWritten?: boolean;
  /** As the trial function, it is the second argument even without a test function: another argument goes first. */
  readonly staysSecond?: boolean;
}

/** A basis function. `mergeArguments` orders them by `number`: 0 for test and 1 for trial functions. */
export interface Argument extends DeclarationRules {
  readonly kind: 'argument';
  readonly number: number;
  readonly element: Element;
}

/** A given function. A form's coefficients are in order of `serial`. */
export interface Coefficient extends DeclarationRules {
  readonly kind: 'coefficient';
  readonly serial: number;
  readonly element: Element;
  readonly role: FormCoefficient['role'];
}

export type Declaration = Argument | Coefficient;

/** Equal for one function. A test function that is declared twice is one function. */
export function declarationKey(declaration: Declaration): string {
  return declaration.kind === 'argument'
    ? `v${declaration.number}:${elementKey(declaration.element)}`
    : `w${declaration.serial}`;
}

/** The union of two lists of arguments, each in order. */
export function mergeArguments(
  site: Site,
  a: readonly Argument[],
  b: readonly Argument[],
): readonly Argument[] {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  const added = b.filter(({ number, element }) => {
    const known = a.find((argument) => argument.number === number);
    if (known && !sameElement(known.element, element)) failAt(site, argumentsClash(number, site.wording));
    return !known;
  });
  if (a.length + added.length > FORM_LIMITS.arguments) failAt(site, tooManyArguments(FORM_LIMITS.arguments));
  if (added.length === 0) return a;
  const all = [...a, ...added].sort((p, q) => p.number - q.number);
  return all[0].number === 1 && all[0].staysSecond ? all.toSpliced(0, 2, all[1], all[0]) : all;
}
