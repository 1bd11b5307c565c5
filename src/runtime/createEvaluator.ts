import { BoundedCache } from '../common/boundedCache';
import type { CompiledForm } from '../compiler/compiledForm';
import { compileForm } from '../compiler/compileForm';
import type { Kernel } from '../compiler/kernel/kernel';
import type { KernelOptions } from '../compiler/options';
import { formSignature } from '../compiler/signature';
import type { LoweredForm } from '../forms/loweredForm';
import type { FormEvaluator } from './evaluator';
import { KernelEvaluator } from './kernelEvaluator';

const EVALUATORS = new BoundedCache<FormEvaluator>(16);

/** Compiles a form for evaluation, unless one with the same kernels has been. */
export function createEvaluator(lowered: LoweredForm, options: KernelOptions): FormEvaluator {
  const { form, evaluatorOf } = EVALUATORS.get(kernelKey(lowered, options), () => compile(lowered, options));
  // That one may have had other names.
  const names = { name: lowered.name, arguments: lowered.arguments, coefficients: lowered.coefficients };
  return { form: { ...form, ...names }, evaluatorOf };
}

/** Equal for forms that are compiled to the same kernels. */
export function kernelKey(lowered: LoweredForm, options: KernelOptions): string {
  return `${formSignature(lowered, options)} ${options.representation} ${options.optimize}`;
}

function compile(lowered: LoweredForm, options: KernelOptions): FormEvaluator {
  const form = compileForm(lowered, options, 'wasm');
  let forGpu: CompiledForm | undefined;
  const gpuKernel = (k: number): Kernel =>
    (forGpu ??= compileForm(lowered, options, 'gpu')).integrals[k].kernel;
  const evaluators = form.integrals.map((integral, k) => new KernelEvaluator(integral, () => gpuKernel(k)));
  return { form, evaluatorOf: (integral) => evaluators[form.integrals.indexOf(integral)] };
}
