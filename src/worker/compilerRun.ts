import { CompileError } from '../diagnostics/diagnostic';
import { commandWords, parseCommand } from '../driver/commandOptions';
import { afterRunning } from '../driver/lowerSource';
import { finishCompilation, startCompilation } from '../driver/pipeline';
import type { CompileRequest } from '../driver/request';
import { guessDialect } from '../language/editor/guessDialect';
import { ProgramError } from '../language/program';
import { checkedLanguage, LANGUAGE_NAMES } from '../targets/languageNames';
import { outputOf } from './compilerOutput';
import type { CompilerResult } from './compilerResult';
import { loadTarget } from './loadTarget';

/** Compiles a source for the page. Bad input gives a result too. */
export async function compileForPage(request: CompileRequest): Promise<CompilerResult> {
  const start = performance.now();
  const result = await attempt(request);
  const milliseconds = performance.now() - start;
  const guess = guessDialect(request.source);
  return {
    ...result,
    milliseconds,
    languages: LANGUAGE_NAMES,
    likelyDialect: guess === request.dialect ? undefined : guess,
  };
}

async function attempt(request: CompileRequest): Promise<Omit<CompilerResult, 'milliseconds'>> {
  try {
    // Options arrive in links, and must pass the checks of the command line.
    parseCommand(commandWords(request.options));
    const started = startCompilation(request);
    const language = afterRunning(started.program, () => checkedLanguage(started.options.language));
    const compilation = finishCompilation(started, await loadTarget(language));
    return {
      output: outputOf(compilation.program, compilation),
      diagnostics: compilation.warnings,
      printed: compilation.program.printed,
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { printed, warnings } = error instanceof ProgramError ? error : { printed: '', warnings: [] };
    return { diagnostics: [error.diagnostic, ...warnings], printed };
  }
}
