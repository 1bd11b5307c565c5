import { domainName } from '../cells/domain';
import { counted } from '../common/counts';
import type { CompiledForm, CompiledIntegral } from '../compiler/compiledForm';
import type { Statement } from '../compiler/kernel/kernel';
import type { Span } from '../diagnostics/diagnostic';
import type { Compilation } from '../driver/compileSource';
import type { CompileRequest } from '../driver/request';
import type { Element } from '../elements/element';
import type { LoweredForm } from '../forms/loweredForm';
import { nodesUnder } from '../forms/scalar/scalar';

/** What each stage of a compilation made, for `-d`. Level 2 adds the terms, and the tables and steps of kernels. */
export function describeStages(
  { source, dialect }: CompileRequest,
  compilation: Compilation,
  level: number,
): string {
  const { program, lowered, forms, files } = compilation;
  const detailed = level > 1;
  const stages: Record<string, string[]> = {
    'Running the source': [
      `${counted(source.trimEnd().split('\n').length, 'line')} in the .${dialect} dialect`,
      ...program.elements.map(({ name, element }) => `${name} = ${describeElement(element)}`),
    ],
    'Analysing the forms': lowered.flatMap((form) => describeForm(form, source, detailed)),
    'Building the kernels': forms.flatMap((form) =>
      form.integrals.flatMap((integral) => describeIntegral(form, integral, detailed)),
    ),
    'Printing the code': files.map(
      ({ name, text }) =>
        `${name}: ${counted(text.split('\n').length - 1, 'line')}, ${counted(Buffer.byteLength(text), 'byte')}`,
    ),
  };
  return Object.entries(stages)
    .flatMap(([title, lines], i) => [
      `Stage ${i + 1}: ${title}`,
      ...indented(lines.length > 0 ? lines : ['nothing to do']),
    ])
    .join('\n');
}

function describeElement({ signature, dimension }: Element): string {
  return `${signature}, ${counted(dimension, 'dof')}`;
}

function describeForm(form: LoweredForm, source: string, detailed: boolean): string[] {
  const quote = (span?: Span): string =>
    span ? `${source.slice(span.start, span.end).replace(/\s+/g, ' ')}: ` : '';
  const terms = (detailed ? form.terms : []).map(
    ({ span, kind, integrand }) =>
      `term ${quote(span)}${kind} integral, ${counted(nodesUnder([integrand]).length, 'node')} in components`,
  );
  return [
    `${form.name}: arity ${form.arguments.length}, ${counted(form.terms.length, 'term')}, on the ${domainName(form.domain)}`,
    ...indented([
      ...form.arguments.map(({ name, element }) => `argument ${name}: ${describeElement(element)}`),
      ...form.coefficients.map(({ name, element }) => `coefficient ${name}: ${describeElement(element)}`),
      ...terms,
    ]),
  ];
}

function describeIntegral(form: CompiledForm, integral: CompiledIntegral, detailed: boolean): string[] {
  const { kind, subdomain, shape, representation, rules, cost, kernel } = integral;
  return [
    `${form.name}, ${kind} integral on ${subdomain === 'otherwise' ? 'any subdomain' : `subdomain ${subdomain}`}: ${representation} representation`,
    ...indented([
      `element tensor of ${shape.join(' x ') || 1}, ${counted(cost.operations, 'operation')}, ${counted(cost.tableBytes, 'byte')} of tables`,
      ...rules.map(({ name, degree }) => `integrated to degree ${degree}: ${name}`),
      ...(detailed ? kernel.tables : []).map(
        (table) => `table ${table.name}[${table.shape.join('][')}]: ${table.description}`,
      ),
      ...(detailed ? stepsOf(kernel.body) : []),
    ]),
  ];
}

function stepsOf(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'section')
      return [`step: ${statement.comment}`, ...indented(stepsOf(statement.body))];
    return statement.kind === 'loop' ? stepsOf(statement.body) : [];
  });
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
