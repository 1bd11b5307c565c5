import type { Domain } from '../cells/domain';
import { type Argument, mergeArguments } from './declarations';
import { commonDomain, type Expr, type Transform } from './expr';
import type { Measure } from './measure';
import type { Site } from './site';
import type { Weighted } from './traversal';

export type FormContent =
  | { readonly kind: 'integral'; readonly integrand: Expr; readonly measure: Measure }
  | { readonly kind: 'sum'; readonly summands: readonly Weighted<Form>[] }
  | { readonly kind: 'transformed'; readonly operand: Form; readonly transform: Transform };

/** A sum of integrals. It is a graph too, so that adding a term to a long form copies nothing. */
export interface Form {
  readonly type: 'form';
  readonly content: FormContent;
  readonly domain?: Domain;
  /** The basis functions that any of its terms holds, in order. */
  readonly arguments: readonly Argument[];
  readonly site: Site;
}

export function integralForm(site: Site, integrand: Expr, measure: Measure): Form {
  const domain = commonDomain(site, integrand.domain, measure.domain);
  const content: FormContent = { kind: 'integral', integrand, measure };
  return { type: 'form', content, domain, arguments: integrand.arguments, site };
}

export function sumOfForms(site: Site, ...summands: Weighted<Form>[]): Form {
  let domain: Domain | undefined;
  let held: readonly Argument[] = [];
  for (const [, form] of summands) {
    domain = commonDomain(site, domain, form.domain);
    held = mergeArguments(site, held, form.arguments);
  }
  return { type: 'form', content: { kind: 'sum', summands }, domain, arguments: held, site };
}

export function transformedForm(operand: Form, transform: Transform): Form {
  const { site } = transform;
  const domain = transform.operands.reduce(
    (common, expr) => commonDomain(site, common, expr.domain),
    operand.domain,
  );
  const content: FormContent = { kind: 'transformed', operand, transform };
  return { type: 'form', content, domain, arguments: transform.arguments, site };
}
