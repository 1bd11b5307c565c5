import { count, counted } from '../../common/counts';
import type { CompilerResult, KernelSummary } from '../../worker/compilerResult';

/** As in `compiled in 4 ms · tensor representation · 39 operations in a, 12 in L`. */
export function statusText({ output, diagnostics, milliseconds }: CompilerResult, stale: boolean): string {
  if (!output) return `the source has an error${stale ? ' · the output shown is from before it' : ''}`;
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  return [
    `compiled in ${count(Math.max(1, Math.round(milliseconds)))} ms`,
    ...(output.kernels.length > 0 ? [representations(output.kernels), operations(output.kernels)] : []),
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ].join(' · ');
}

function representations(kernels: readonly KernelSummary[]): string {
  const used = ['tensor', 'quadrature'].filter((name) =>
    kernels.some((kernel) => kernel.representation.includes(name)),
  );
  return `${used.join(' and ')} representation${used.length > 1 ? 's' : ''}`;
}

function operations(kernels: readonly KernelSummary[]): string {
  const byForm = new Map<string, number>();
  for (const kernel of kernels) byForm.set(kernel.form, (byForm.get(kernel.form) ?? 0) + kernel.operations);
  return [...byForm]
    .map(([form, total], position) => `${position ? count(total) : counted(total, 'operation')} in ${form}`)
    .join(', ');
}
