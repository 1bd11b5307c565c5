import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { lowerSource } from '../../driver/lowerSource';
import { createEvaluator } from '../createEvaluator';
import type { SampleForm } from './sampleForms';

/** The evaluator of each integral of each form of a source, which is also told its domain. */
export function evaluatorsOf({ source, dialect, options }: Omit<SampleForm, 'name'>) {
  return lowerSource(source, dialect).forms.flatMap((lowered) => {
    const { form, evaluatorOf } = createEvaluator(lowered, { ...DEFAULT_KERNEL_OPTIONS, ...options });
    return form.integrals.map((integral) => Object.assign(evaluatorOf(integral), { domain: form.domain }));
  });
}
