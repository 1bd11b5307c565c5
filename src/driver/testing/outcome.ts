import katex from 'katex';
import { typesetForms } from '../../forms/latex/typesetForms';
import { ProgramError } from '../../language/program';
import { compileSource } from '../compileSource';
import { type CompileRequest, DEFAULT_OPTIONS } from '../request';
import { mutate, seededPick } from './mutate';

/** A request that depends on its seed alone: an example with an edit or two, under some options. */
export function mutatedRequest(examples, seed: number): CompileRequest {
  const pick = seededPick(seed);
  const { source, dialect } = pick(examples);
  let text = source.replace(/ *#.*/g, '');
  for (let edits = pick([1, 1, 2, 3]); edits > 0; edits--) text = mutate(text, dialect, pick);
  const choice = pick([
    {},
    {},
    { representation: 'tensor' },
    { representation: 'quadrature' },
    { optimize: true },
  ]);
  return { source: text, dialect, prefix: `Case${seed}`, options: { ...DEFAULT_OPTIONS, ...choice } };
}

/** What JavaScript writes where a value is missing. */
const LEAK = /\bNaN\b|\bInfinity\b|\[object |[`(,] ?undefined\b|\bundefined[`;,)\]]/;

/** The files for a request, or the code of its error. It throws for any other outcome. */
export function outcomeOf(request: CompileRequest) {
  const checkDiagnostic = ({ message, cure, span, fixes = [] }) => {
    for (const { start, end } of [span, ...fixes.map((fix) => fix.span)].map(
      (each) => each ?? { start: NaN },
    )) {
      if (!(start >= 0 && start <= end && end <= request.source.length))
        throw new Error(`No place for: ${message}`);
    }
    if (LEAK.test(`${message} ${cure ?? ''}`)) throw new Error(`A leak in: ${message} ${cure}`);
  };
  try {
    const { program, files, warnings } = compileSource(request);
    warnings.forEach(checkDiagnostic);
    const leak = files.flatMap(({ text }) => text.split('\n')).find((line) => LEAK.test(line));
    if (leak) throw new Error(`A leak in: ${leak}`);
    const { forms, definitions, spaces } = typesetForms(program.forms);
    for (const latex of [
      ...forms.flatMap(({ head, pieces }) => [head, ...pieces]),
      ...definitions,
      ...spaces,
    ]) {
      if (LEAK.test(latex)) throw new Error(`A leak in: ${latex}`);
      katex.renderToString(latex, { trust: true, strict: false });
    }
    return { files };
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    checkDiagnostic(error.diagnostic);
    return { code: error.diagnostic.code };
  }
}
