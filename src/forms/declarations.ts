import { argumentsClash, tooManyArguments } from '../diagnostics/catalogue/forms';
import { elementKey, sameElement } from '../elements/createElement';
import type { Element } from '../elements/element';
import { FORM_LIMITS } from './limits';
import type { FormCoefficient } from './loweredForm';
import { failAt, type Site } from './site';

/** A basis function. `mergeArguments` orders them by `number`: 0 for test and 1 for trial functions. */
export interface Argument {
  readonly kind: 'argument';
  readonly number: number;
  readonly element: Element;
}

/** A given function. A form's coefficients are in order of `serial`. */
export interface Coefficient {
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
    if (known && !sameElement(known.element, element)) failAt(site, argumentsClash(number, site.dialect));
    return !known;
  });
  if (a.length + added.length > FORM_LIMITS.arguments) failAt(site, tooManyArguments(FORM_LIMITS.arguments));
  if (added.length === 0) return a;
  const all = [...a, ...added].sort((p, q) => p.number - q.number);
  // The trial function of a `.form` file is always second, so a `BasisFunction` stands in for the test function.
  return site.dialect === 'form' && all[0].number === 1 ? all.toSpliced(0, 2, all[1], all[0]) : all;
}
