import { type Domain, sameDomain } from '../../cells/domain';
import type { KernelOptions } from '../../compiler/options';
import {
  formLeftOut,
  formsOnDifferentCells,
  nothingToAssemble,
  testSpacesDiffer,
} from '../../diagnostics/catalogue/solver';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import { sameElement } from '../../elements/createElement';
import { facetDofs } from '../../elements/dofMap';
import { type Element, leavesOf } from '../../elements/element';
import type { FormCoefficient, LoweredForm } from '../../forms/loweredForm';
import { nodesUnder } from '../../forms/scalar/scalar';
import { fieldsOf, type Part, wholeOf } from '../spaces/parts';

/** The forms of a source, by their place in the equation a(v, u) = L(v). */
export interface Equation {
  readonly domain: Domain;
  readonly a?: LoweredForm;
  readonly L?: LoweredForm;
  readonly functionals: readonly LoweredForm[];
  /** All of the above. */
  readonly forms: readonly LoweredForm[];
  /** Those of all the forms, once each. */
  readonly coefficients: readonly FormCoefficient[];
  /** The element of the solution, if there are both `a` and `L`. */
  readonly unknown?: Element;
  readonly options: KernelOptions;
  /** Of the forms that have no place in the equation. */
  readonly notes: readonly Problem[];
}

/** Takes a bilinear form, a linear form and every functional: `a` and `L`, or `J` and `F`, or else the first. */
export function equationOf(lowered: readonly LoweredForm[], options: KernelOptions): Equation {
  const [functionals, linear, bilinear] = [0, 1, 2].map((arity): LoweredForm[] =>
    lowered.filter((form) => form.arguments.length === arity),
  );
  const named = (among: readonly LoweredForm[], wanted: string): LoweredForm | undefined =>
    among.find((form) => form.name === wanted);
  const a = named(bilinear, 'a') ?? named(bilinear, 'J') ?? bilinear[0];
  const L = (a?.name === 'J' ? named(linear, 'F') : undefined) ?? named(linear, 'L') ?? linear[0];
  const notes = [...bilinear, ...linear]
    .filter((form) => form !== a && form !== L)
    .map((form) => formLeftOut(form.name, (bilinear.includes(form) ? a : L).name));
  const forms = [a, L, ...functionals].filter(Boolean);
  if (forms.length === 0) fail(nothingToAssemble());
  const { domain, name } = forms[0];
  for (const form of forms)
    if (!sameDomain(form.domain, domain)) fail(formsOnDifferentCells(name, form.name));
  if (a && L && !sameElement(a.arguments[0].element, L.arguments[0].element))
    fail(testSpacesDiffer(a.name, L.name));
  const coefficients = forms
    .flatMap((form) => form.coefficients)
    .filter((coefficient, k, all) => all.findIndex((other) => sameCoefficient(other, coefficient)) === k);
  const unknown = a && L ? a.arguments[1].element : undefined;
  return {
    domain,
    a,
    L,
    functionals,
    forms,
    coefficients,
    unknown,
    options,
    notes,
  };
}

export function sameCoefficient(a: FormCoefficient, b: FormCoefficient): boolean {
  return a.name === b.name && sameElement(a.element, b.element);
}

export function uses(form: LoweredForm | undefined, coefficient: FormCoefficient): boolean {
  return form?.coefficients.some((other) => sameCoefficient(other, coefficient)) ?? false;
}

/** Whether the test and the trial function have one element, so that each dof has an equation of its own. */
export function isGalerkin({ a }: Equation): boolean {
  return a !== undefined && sameElement(a.arguments[0].element, a.arguments[1].element);
}

/** What in the forms depends on which side of a curve or surface is up, if anything does. */
export function needOfOrientation({ forms }: Equation): 'CellNormal' | 'H(div)' | undefined {
  const nodes = nodesUnder(forms.flatMap(({ terms }) => terms.map(({ integrand }) => integrand)));
  for (const node of nodes) {
    if (node.kind === 'terminal' && 'quantity' in node.terminal && node.terminal.quantity === 'cell normal')
      return 'CellNormal';
  }
  const leaves = forms
    .flatMap((form) => [...form.arguments, ...form.coefficients])
    .flatMap(({ element }) => leavesOf(element));
  return leaves.some(
    ({ element }) => element.mapping === 'contravariant Piola' && facetDofs(element, 0).length > 0,
  )
    ? 'H(div)'
    : undefined;
}

/** The part of the solution that can be fed back into a coefficient: all of it, or the first field that fits. */
export function partFedInto({ unknown }: Equation, { element, role }: FormCoefficient): Part | undefined {
  if (!unknown || role !== 'function') return undefined;
  return [wholeOf(unknown), ...fieldsOf(unknown)].find((part) => sameElement(part.element, element));
}
