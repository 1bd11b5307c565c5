import { BoundedCache } from '../../common/boundedCache';
import type { CompiledForm } from '../../compiler/compiledForm';
import { lowerSource } from '../../driver/lowerSource';
import { createEvaluator } from '../../runtime/createEvaluator';
import type { FormEvaluator, IntegralEvaluator } from '../../runtime/evaluator';
import type { IntegralName, Selection } from './protocol';

export interface Selected {
  readonly integrals: readonly IntegralName[];
  readonly chosen: number;
  readonly form: CompiledForm;
  readonly evaluator: IntegralEvaluator;
}

/** Dragging a vertex compiles nothing. A chosen rule is compared with the default, so both are kept. */
const FORMS = new BoundedCache<readonly FormEvaluator[]>(3);

export function selectIntegral({ request, integral, pointsPerAxis }: Selection): Selected | undefined {
  const forms = FORMS.get(JSON.stringify([request, pointsPerAxis]), () => {
    const { program, forms: lowered } = lowerSource(request.source, request.dialect);
    const rule = pointsPerAxis ? { quadraturePoints: pointsPerAxis, quadratureOrder: undefined } : {};
    return lowered.map((form) => createEvaluator(form, { ...request.options, ...program.options, ...rule }));
  });
  const all = forms.flatMap(({ form, evaluatorOf }) =>
    form.integrals.map((compiled) => ({
      name: { form: form.name, kind: compiled.kind, subdomain: compiled.subdomain },
      form,
      evaluator: evaluatorOf(compiled),
    })),
  );
  const isWanted = ({ form, kind, subdomain }: IntegralName): boolean =>
    form === integral?.form && kind === integral.kind && subdomain === integral.subdomain;
  const integrals = all.map(({ name }) => name);
  const chosen = Math.max(0, integrals.findIndex(isWanted));
  return all.length > 0
    ? { integrals, chosen, form: all[chosen].form, evaluator: all[chosen].evaluator }
    : undefined;
}
