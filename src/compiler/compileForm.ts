import { groupBy } from '../common/groupBy';
import { at } from '../diagnostics/at';
import { tablesTooLarge, tooManyTerms } from '../diagnostics/catalogue/compiler';
import { fail } from '../diagnostics/diagnostic';
import { INTEGRAL_KINDS, type LoweredForm } from '../forms/loweredForm';
import type { CompiledForm, CompiledIntegral } from './compiledForm';
import { type Convention, UFC_CONVENTION } from './convention';
import { kernelCost } from './kernel/cost';
import { LIMITS } from './limits';
import type { KernelOptions, Machine } from './options';
import { type Integral, type IntegralPlan, planIntegral } from './plan';
import { formSignature } from './signature';
import { writeKernel } from './writeKernel';

/** Turns a lowered form into one kernel for each kind of integral and subdomain. */
export function compileForm(
  form: LoweredForm,
  options: KernelOptions,
  machine: Machine = 'native',
  convention: Convention = UFC_CONVENTION,
): CompiledForm {
  // All are planned before any is written, so that a form that is too large is refused at once.
  let tableEntries = 0;
  const plans = integralsOf(form, convention).map((integral) =>
    at(integral.terms[0].span ?? form.span, () => {
      const plan = planIntegral(form, integral, options, convention);
      tableEntries += plan.tableEntries;
      return tableEntries > LIMITS.tableEntries ? fail(tablesTooLarge(LIMITS.tableEntries)) : plan;
    }),
  );
  return {
    name: form.name,
    signature: formSignature(form, options),
    domain: form.domain,
    arguments: form.arguments,
    coefficients: form.coefficients,
    integrals: plans.map((plan) => at(form.span, () => compilePlan(form, plan, options, machine))),
    warnings: plans.flatMap(({ warnings }) => warnings),
  };
}

export function compilePlan(
  form: LoweredForm,
  plan: IntegralPlan,
  options: KernelOptions,
  machine: Machine,
): CompiledIntegral {
  const { kernel, contractionPairs } = writeKernel(form, plan, options.optimize, machine);
  return {
    kind: plan.kind,
    subdomain: plan.subdomain,
    shape: plan.shape,
    representation: representationOf(plan, options),
    rules: [...groupBy(plan.terms, ({ rule }) => rule.name).values()].map(([{ rule }]) => rule),
    kernel,
    takesOrientations: plan.takesOrientations,
    cost: { contractionPairs, ...kernelCost(kernel) },
  };
}

/** The terms of each kernel. Those that count everywhere have their own, and in UFC join every other too. */
export function integralsOf({ terms }: LoweredForm, convention: Convention = UFC_CONVENTION): Integral[] {
  return INTEGRAL_KINDS.flatMap((kind) => {
    const bySubdomain = groupBy(
      terms.filter((term) => term.kind === kind),
      ({ subdomain }) => subdomain,
    );
    const everywhere = bySubdomain.get('everywhere') ?? [];
    const numbered = [...bySubdomain.keys()]
      .filter((subdomain) => subdomain !== 'everywhere')
      .sort((a, b) => a - b);
    const repeated = convention.repeatsUnnumberedTerms ? everywhere : [];
    if (repeated.length * numbered.length > LIMITS.termsInKernels)
      fail(tooManyTerms(LIMITS.termsInKernels), everywhere[0].span);
    return [
      ...(everywhere.length ? [{ kind, subdomain: 'otherwise' as const, terms: everywhere }] : []),
      ...numbered.map((subdomain) => ({
        kind,
        subdomain,
        terms: [...(bySubdomain.get(subdomain) ?? []), ...repeated],
      })),
    ];
  });
}

function representationOf(plan: IntegralPlan, options: KernelOptions): CompiledIntegral['representation'] {
  if (options.representation !== 'auto') return options.representation;
  if (plan.quadratureSums.length === 0) return 'tensor';
  return plan.tensorBlocks.length ? 'tensor and quadrature' : 'quadrature';
}
