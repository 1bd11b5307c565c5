import type { Compilation } from '../driver/pipeline';
import { plainLatex, typesetForms } from '../forms/latex/typesetForms';
import type { Program } from '../language/program';
import type { CompilerOutput } from './compilerResult';

/** What the page shows of some forms, as plain data. */
export function outputOf(
  program: Pick<Program, 'forms' | 'elements' | 'options'>,
  { options, forms, files }: Pick<Compilation, 'options' | 'forms' | 'files'>,
): CompilerOutput {
  const mathematics = typesetForms(program.forms);
  return {
    options,
    fixedLanguage: program.options?.language,
    elements: program.elements.map(({ name, element }) => ({
      name,
      spec: element.spec,
      domain: element.domain,
    })),
    mathematics,
    latex: plainLatex(mathematics),
    files,
    kernels: forms.flatMap(({ name, integrals }) =>
      integrals.map(({ representation, cost }) => ({
        form: name,
        representation,
        operations: cost.operations,
      })),
    ),
  };
}
