import { compileForm } from '../compiler/compileForm';
import type { KernelOptions } from '../compiler/options';
import type { LoweredForm } from '../forms/loweredForm';
import { printWgsl } from '../targets/wgsl/printWgsl';
import { commentOf } from '../targets/wgsl/syntax';

/** The shaders that the GPU evaluator runs for these forms, one after another. */
export function wgslSource(forms: readonly LoweredForm[], options: KernelOptions): string {
  const shaders = forms.flatMap((form) =>
    compileForm(form, options, 'gpu').integrals.map(({ kind, subdomain, kernel }) => {
      const where = subdomain === 'otherwise' ? '' : ` ${subdomain}`;
      const { code, excess } = printWgsl(kernel);
      const warning = excess ? `${commentOf(`The CPU stands in for this shader, which ${excess}.`)}\n` : '';
      return `${commentOf(`===== ${form.name}: ${kind} integral${where} =====`)}\n${warning}\n${code}`;
    }),
  );
  if (shaders.length === 0) return '// There is no integral to evaluate.\n';
  return ['// Compute shaders in single precision. Each integral is a module of its own.\n', ...shaders].join(
    '\n',
  );
}
