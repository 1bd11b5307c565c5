import type { SimplexName } from '../cells/referenceCell';
import { type Argument, mergeArguments } from './declarations';
import { commonCell, type Expr } from './expr';
import type { Measure } from './measure';
import type { Site } from './site';
import type { Transform } from './transform';
import type { Weighted } from './traversal';

export type FormContent =
  | { readonly kind: 'integral'; readonly integrand: Expr; readonly measure: Measure }
  | { readonly kind: 'sum'; readonly summands: readonly Weighted<Form>[] }
  | { readonly kind: 'transformed'; readonly operand: Form; readonly transform: Transform };

/** A sum of integrals. It is a graph too, so that adding a term to a long form copies nothing. */
export interface Form {
  readonly type: 'form';
  readonly content: FormContent;
  readonly cell?: SimplexName;
  /** The basis functions that any of its terms holds, in order. */
  readonly arguments: readonly Argument[];
  readonly site: Site;
}

export function integralForm(site: Site, integrand: Expr, measure: Measure): Form {
  const cell = commonCell(site, integrand.cell, measure.cell);
  const content: FormContent = { kind: 'integral', integrand, measure };
  return { type: 'form', content, cell, arguments: integrand.arguments, site };
}

export function sumOfForms(site: Site, ...summands: Weighted<Form>[]): Form {
  let cell: SimplexName | undefined;
  let held: readonly Argument[] = [];
  for (const [, form] of summands) {
    cell = commonCell(site, cell, form.cell);
    held = mergeArguments(site, held, form.arguments);
  }
  return { type: 'form', content: { kind: 'sum', summands }, cell, arguments: held, site };
}

export function transformedForm(operand: Form, transform: Transform): Form {
  const { site } = transform;
  const cell = transform.operands.reduce((common, expr) => commonCell(site, common, expr.cell), operand.cell);
  const content: FormContent = { kind: 'transformed', operand, transform };
  return { type: 'form', content, cell, arguments: transform.arguments, site };
}
