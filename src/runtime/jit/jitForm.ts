import { BoundedCache } from '../../common/boundedCache';
import { integralOver, type IntegralCounts, integralCounts } from '../../compiler/compiledForm';
import type { KernelOptions } from '../../compiler/options';
import { wrongInput } from '../../diagnostics/catalogue/library';
import { noIntegralOfKind } from '../../diagnostics/catalogue/runtime';
import { fail } from '../../diagnostics/diagnostic';
import { type IntegralKind, type LoweredForm } from '../../forms/loweredForm';
import { copyItems } from '../batch';
import { createEvaluator, kernelKey } from '../createEvaluator';
import type { FormEvaluator, IntegralEvaluator, RunOptions, RunReport } from '../evaluator';
import { type BatchInput, checkedBatch, itemOf, kindOfInput, type TensorInput, tensorSize } from './inputs';
import { type JitDofMap, jitDofMap } from './jitDofMap';
import { type JitElement, jitElement } from './jitElement';

/** The counterpart of `ufc::form`. A call gives an element tensor, row-major with the test function slowest. */
export interface JitForm {
  (input: TensorInput): Float64Array;
  readonly signature: string;
  readonly rank: number;
  readonly coefficientNames: readonly string[];
  /** Those of the arguments, then those of the coefficients. */
  readonly elements: readonly JitElement[];
  readonly dofMaps: readonly JitDofMap[];
  /** For each kind of integral, the highest subdomain plus one. */
  readonly integralCounts: IntegralCounts;
  /** The tensors of many items, on the CPU or the GPU, and a report of which ran. */
  batch(input: BatchInput, options?: RunOptions): Promise<RunReport & { readonly tensors: Float64Array }>;
}

const FORMS = new BoundedCache<JitForm>(16);

/** Forms with the same signature, options and names of coefficients give the same object. */
export function jitForm(lowered: LoweredForm, options: KernelOptions): JitForm {
  const names = lowered.coefficients.map(({ name }) => name);
  return FORMS.get(kernelKey(lowered, options) + JSON.stringify(names), () =>
    callable(createEvaluator(lowered, options), names),
  );
}

function callable(formEvaluator: FormEvaluator, coefficientNames: readonly string[]): JitForm {
  const { form } = formEvaluator;
  const elements = [...form.arguments, ...form.coefficients].map(({ element }) => element);
  const evaluatorOver = (kind: IntegralKind, subdomain = 0): IntegralEvaluator | undefined => {
    if (!Number.isInteger(subdomain) || subdomain < 0)
      fail(wrongInput('`subdomain`', 'a whole number from 0'));
    const kinds = form.integrals.map((integral) => integral.kind);
    if (kinds.length > 0 && !kinds.includes(kind)) fail(noIntegralOfKind(kind, kinds[0]));
    const integral = integralOver(form, kind, subdomain);
    return integral && formEvaluator.evaluatorOf(integral);
  };

  const tabulate = (input: TensorInput): Float64Array => {
    if (!input) fail(wrongInput('The input', 'an object with a `cell`'));
    const kind = kindOfInput(input);
    const evaluator = evaluatorOver(kind, input.subdomain);
    const item = checkedBatch(form, kind, itemOf(form, input), evaluator?.integral);
    return evaluator?.tabulate(item) ?? new Float64Array(tensorSize(form, kind));
  };

  const batch: JitForm['batch'] = async ({ kind = 'cell', subdomain, ...input }, options) => {
    const evaluator = evaluatorOver(kind, subdomain);
    const items = checkedBatch(form, kind, input, evaluator?.integral);
    const size = tensorSize(form, kind);
    const tensors = new Float64Array(items.count * size);
    const report = await evaluator?.run(
      {
        count: items.count,
        fill: (chunk, start) => copyItems(chunk, items, start),
        consume: (values, start) => tensors.set(values, start * size),
      },
      options,
    );
    return { ...(report ?? { device: 'cpu', description: 'CPU, no integral here', seconds: 0 }), tensors };
  };

  return Object.assign(tabulate, {
    signature: form.signature,
    rank: form.arguments.length,
    coefficientNames,
    elements: elements.map(jitElement),
    dofMaps: elements.map(jitDofMap),
    integralCounts: integralCounts(form),
    batch,
  });
}
