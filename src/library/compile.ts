import {
  type CompiledForm,
  type CompiledIntegral,
  type IntegralCounts,
  integralCounts,
} from '../compiler/compiledForm';
import { wrongInput } from '../diagnostics/catalogue/library';
import { type Diagnostic, fail } from '../diagnostics/diagnostic';
import { compileSource } from '../driver/compileSource';
import type { Form as GraphForm } from '../forms/form';
import type { FormArgument, IntegralKind, LoweredForm } from '../forms/loweredForm';
import { lowerForm } from '../forms/lowerForm';
import { targetOf } from '../targets/languages';
import { compileFor, printFor } from '../targets/useTarget';
import { checkedForm } from './operators';
import { checkedOptions, merged, type Options, type Settings } from './options';
import { type Cell, type FiniteElement, type Form, isElement } from './values';

export interface OutputFile {
  readonly name: string;
  readonly text: string;
}

export interface FunctionData {
  readonly name: string;
  readonly element: FiniteElement;
}

export interface FormData {
  readonly name: string;
  readonly signature: string;
  readonly cell: Cell;
  readonly rank: number;
  /** The test function first. */
  readonly arguments: readonly FunctionData[];
  /** In the order in which generated code takes them. */
  readonly coefficients: readonly FunctionData[];
  /** For each kind of integral, the highest subdomain plus one. */
  readonly integralCounts: IntegralCounts;
}

/** How one integral is computed, and at what cost. */
export interface IntegralRepresentation {
  readonly kind: IntegralKind;
  /** `otherwise` serves every subdomain that has no integral of its own. */
  readonly subdomain: number | 'otherwise';
  readonly representation: 'tensor' | 'quadrature' | 'tensor and quadrature';
  /** That of the element tensor. */
  readonly shape: readonly number[];
  readonly operations: number;
  readonly tableBytes: number;
}

export interface CompileResult {
  readonly files: readonly OutputFile[];
  readonly formData: readonly FormData[];
  /** By form, then integral. */
  readonly formRepresentation: readonly (readonly IntegralRepresentation[])[];
  readonly warnings: readonly Diagnostic[];
  /** What the source printed. */
  readonly printed: string;
}

export type CompileInput = string | Form | FiniteElement | readonly (Form | FiniteElement)[];

/**
 * Compiles source text, or forms and elements, to files named after `prefix`. Nothing is written to disk.
 * Bad input throws a `CompileError`.
 */
export function compile(input: CompileInput, prefix = 'Form', ...settings: Settings): CompileResult {
  if (typeof prefix !== 'string') fail(wrongInput('The prefix, which comes before the options,', 'a string'));
  const { dialect, ...options } = checkedOptions(merged(settings));
  if (typeof input !== 'string') return compileValues([input].flat(), prefix, options);
  const { files, forms, warnings, program } = compileSource({ source: input, dialect, prefix, options });
  return resultOf(files, forms, warnings, program.printed);
}

/** A form that has no variable is named as is usual for its arity. */
export function lowerUnnamed(form: GraphForm): LoweredForm {
  return lowerForm(form, ['M', 'L'][form.arguments.length] ?? 'a');
}

function compileValues(
  values: readonly unknown[],
  prefix: string,
  options: Omit<Options, 'dialect'>,
): CompileResult {
  if (values.length === 0) fail(wrongInput('What is compiled', 'at least one form or element'));
  const lowered = values
    .filter((value) => !isElement(value))
    .map((value) => lowerUnnamed(checkedForm(value)));
  const target = targetOf(options.language);
  const forms = lowered.map((form) => compileFor(target, form, options));
  const files = printFor(target, { prefix, source: '', forms, elements: values.filter(isElement) }, options);
  const warnings = new Set([...lowered, ...forms].flatMap((stage) => stage.warnings));
  return resultOf(files, forms, [...warnings], '');
}

function resultOf(
  files: readonly OutputFile[],
  forms: readonly CompiledForm[],
  warnings: readonly Diagnostic[],
  printed: string,
): CompileResult {
  return {
    files: files.map(({ name, text }) => ({ name, text })),
    formData: forms.map(dataOf),
    formRepresentation: forms.map(({ integrals }) => integrals.map(representationOf)),
    warnings,
    printed,
  };
}

function dataOf(form: CompiledForm): FormData {
  const functionData = ({ name, element }: FormArgument): FunctionData => ({ name, element });
  return {
    name: form.name,
    signature: form.signature,
    cell: form.domain.cell,
    rank: form.arguments.length,
    arguments: form.arguments.map(functionData),
    coefficients: form.coefficients.map(functionData),
    integralCounts: integralCounts(form),
  };
}

function representationOf({
  kind,
  subdomain,
  representation,
  shape,
  cost,
}: CompiledIntegral): IntegralRepresentation {
  return { kind, subdomain, representation, shape, operations: cost.operations, tableBytes: cost.tableBytes };
}
