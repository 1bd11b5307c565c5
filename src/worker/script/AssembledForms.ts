import type { CompiledForm } from '../../compiler/compiledForm';
import { commandWords, parseCommand } from '../../driver/commandOptions';
import type { CompileRequest } from '../../driver/request';
import type { NamedElement } from '../../language/program';
import type { AssembledForm } from '../../scripts/script';
import { checkedLanguage } from '../../targets/languageNames';
import type { Target } from '../../targets/target';
import { compileFor, printFor } from '../../targets/useTarget';
import { outputOf } from '../compilerOutput';
import type { CompilerOutput } from '../compilerResult';
import { loadTarget } from '../loadTarget';

/** The forms that a script has assembled, for the panels. If there can be no code for them, the script still runs. */
export class AssembledForms {
  private readonly forms: AssembledForm[] = [];
  private readonly compiled: CompiledForm[] = [];
  private described = 0;

  static async for(request: CompileRequest): Promise<AssembledForms> {
    try {
      // Options arrive in links, and must pass the checks of the command line.
      parseCommand(commandWords(request.options));
      return new AssembledForms(request, await loadTarget(checkedLanguage(request.options.language)));
    } catch (error) {
      return new AssembledForms(request, error as Error);
    }
  }

  private constructor(
    private readonly request: CompileRequest,
    private readonly target: Target | Error,
  ) {}

  add(form: AssembledForm): void {
    const name = unusedName(form.name, this.forms);
    this.forms.push({ ...form, name, lowered: { ...form.lowered, name, span: form.span } });
  }

  /** What the page shows of them all, if some are new since the last call. */
  news(): CompilerOutput | undefined {
    const { forms, request, compiled, target } = this;
    if (this.described === forms.length) return undefined;
    this.described = forms.length;
    const { prefix, source, options } = request;
    const program = { forms, elements: elementsOf(forms), options: {} };
    try {
      if (target instanceof Error) throw target;
      for (const { lowered } of forms.slice(compiled.length))
        compiled.push(compileFor(target, lowered, options));
      const files = printFor(target, { prefix, source, forms: compiled, elements: [] }, options);
      return outputOf(program, { options, forms: compiled, files });
    } catch (error) {
      return { ...outputOf(program, { options, forms: [], files: [] }), whyNoCode: (error as Error).message };
    }
  }
}

/** Each element once, named after the first function in it. Those of test and trial functions come first. */
function elementsOf(forms: readonly AssembledForm[]): NamedElement[] {
  const functions = [
    ...forms.flatMap(({ lowered }) => lowered.arguments.toReversed()),
    ...forms.flatMap(({ lowered }) => lowered.coefficients),
  ];
  const bySpec = new Map<string, NamedElement>();
  for (const { name, element } of functions) {
    const key = JSON.stringify(element.spec);
    if (!bySpec.has(key))
      bySpec.set(key, { name: unusedName(`element of ${name}`, [...bySpec.values()]), element });
  }
  return [...bySpec.values()];
}

/** A script may use one variable for many things, but generated classes and menus need a name for each. */
function unusedName(wanted: string, others: readonly { readonly name: string }[]): string {
  let name = wanted;
  for (let k = 2; others.some((other) => other.name === name); k++) name = `${wanted}_${k}`;
  return name;
}
