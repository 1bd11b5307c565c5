import { formTooLarge } from '../diagnostics/catalogue/lowering';
import { type Expr, type Transform, unnamed } from './expr';
import type { Form } from './form';
import { FORM_LIMITS, StepBudget } from './limits';
import type { Measure } from './measure';
import { atSite, failAt, operandSite, type Site } from './site';
import { type Weighted, weightedLeaves } from './traversal';

/** One summand of an integrand. */
export interface Term {
  readonly weight: number;
  readonly expr: Expr;
  /** Where it is written. For the only term of an integral, that includes the measure. */
  readonly site: Site;
}

/** weight · transforms(∫ Σ terms). */
export interface Integral {
  readonly weight: number;
  readonly terms: readonly Term[];
  readonly measure: Measure;
  /** The innermost first. Integrals under the same form operators share one list. */
  readonly transforms: readonly Transform[];
}

/** The integrals of a form and their terms, in the order in which they are written. A sum that `staysWhole` is one term. */
export function integralsOf(form: Form, staysWhole?: (sum: Expr) => boolean): Integral[] {
  const budget = new StepBudget();
  const integrals: Integral[] = [];
  const pending = [{ weight: 1, form, transforms: [] as readonly Transform[] }];
  let termCount = 0;
  atSite(form.site, () => {
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { weight, transforms } = next;
      const { content, site } = next.form;
      if (content.kind === 'sum') {
        for (const [factor, leaf] of leavesOfSum(next.form, budget).reverse()) {
          pending.push({ weight: weight * factor, form: leaf, transforms });
        }
      } else if (content.kind === 'transformed') {
        budget.spend(transforms.length);
        pending.push({ weight, form: content.operand, transforms: [content.transform, ...transforms] });
      } else {
        const terms = termsOf(content.integrand, site, budget, staysWhole);
        integrals.push({ weight, terms, measure: content.measure, transforms });
        termCount += terms.length * content.measure.regions.length * (1 + transforms.length);
        if (termCount > FORM_LIMITS.terms) failAt(form.site, formTooLarge(FORM_LIMITS.terms, 'terms'));
      }
    }
  });
  return integrals;
}

/** The summands of a node that is a sum, a difference or a negative; otherwise nothing. */
function summandsOf({ operation, operands }: Expr): Weighted<Expr>[] {
  if (operation.kind === 'negate') return [[-1, operands[0]]];
  if (operation.kind !== 'add' && operation.kind !== 'subtract') return [];
  return [
    [1, operands[0]],
    [operation.kind === 'add' ? 1 : -1, operands[1]],
  ];
}

function leavesOfSum(form: Form, budget: StepBudget): Weighted<Form>[] {
  return weightedLeaves(form, ({ content }) => {
    budget.spend(1);
    return content.kind === 'sum' ? content.summands : [];
  });
}

function termsOf(
  integrand: Expr,
  site: Site,
  budget: StepBudget,
  staysWhole?: (sum: Expr) => boolean,
): Term[] {
  const sums = new Map<Expr, Expr>();
  const leaves = weightedLeaves(integrand, (node) => {
    budget.spend(1);
    const sum = unnamed(node);
    const summands = staysWhole?.(sum) ? [] : summandsOf(sum);
    if (summands.length === 2) for (const summand of sum.operands) sums.set(summand, sum);
    return summands;
  });
  // A variable's own site is its definition, so a summand is placed by the sum that it stands in.
  const siteOf = (expr: Expr, sum = sums.get(expr)): Site =>
    sum?.site.operandSpans ? operandSite(sum.site, sum.operands.indexOf(expr)) : expr.site;
  return leaves.map(([weight, expr]) => ({ weight, expr, site: leaves.length === 1 ? site : siteOf(expr) }));
}
