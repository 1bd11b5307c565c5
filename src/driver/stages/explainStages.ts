import type { CompiledIntegral } from '../../compiler/compiledForm';
import { compilePlan, integralsOf } from '../../compiler/compileForm';
import type { KernelOptions } from '../../compiler/options';
import { type Integral, planIntegral } from '../../compiler/plan';
import { CompileError } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import type { LoweredForm } from '../../forms/loweredForm';
import { lowerSource } from '../lowerSource';
import type { CompileRequest } from '../request';
import type { Step } from './step';
import { StepWriter } from './steps';

/** What a kernel would cost with some options, or why there can be none. */
export interface Alternative {
  readonly title: string;
  readonly flags: string;
  readonly outcome: CompiledIntegral['cost'] | string;
}

export interface Stages {
  /** A label for each integral of each form. */
  readonly integrals: readonly string[];
  /** The one that the rest is about. */
  readonly shown: number;
  readonly steps: readonly Step[];
  readonly alternatives: readonly Alternative[];
}

const ALTERNATIVES = [
  { title: 'Quadrature', flags: '-r quadrature', representation: 'quadrature', optimize: false },
  { title: 'Tensor', flags: '-r tensor', representation: 'tensor', optimize: false },
  { title: 'Optimised tensor', flags: '-r tensor -O', representation: 'tensor', optimize: true },
  { title: 'Term by term', flags: '-r auto', representation: 'auto', optimize: false },
] as const;

/** Walks through the compilation of one integral of a source. */
export function explainStages(request: CompileRequest, wanted: number): Stages {
  const { program, forms } = lowerSource(request.source, request.dialect);
  const options = { ...request.options, ...program.options };
  const all = forms.flatMap((form) => integralsOf(form).map((integral) => ({ form, integral })));
  if (all.length === 0) return { integrals: [], shown: 0, steps: [], alternatives: [] };

  const shown = wanted < all.length ? wanted : 0;
  const { form, integral } = all[shown];
  return {
    integrals: all.map((each) =>
      label(each.form, each.integral, request.dialect === 'form' ? 0 : 'otherwise'),
    ),
    shown,
    steps: new StepWriter(planIntegral(form, integral, options)).steps(form, integral),
    alternatives: ALTERNATIVES.map(({ title, flags, ...choice }) => ({
      title,
      flags,
      outcome: costOf(form, integral, { ...options, ...choice }),
    })),
  };
}

function label(form: LoweredForm, { kind, subdomain }: Integral, unnumbered: Integral['subdomain']): string {
  return `${form.name}: ${MEASURE_NAMES[kind]}${subdomain === unnumbered ? '' : `(${subdomain})`}`;
}

function costOf(form: LoweredForm, integral: Integral, options: KernelOptions): Alternative['outcome'] {
  try {
    return compilePlan(form, planIntegral(form, integral, options), options, 'native').cost;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic.message;
    throw error;
  }
}
