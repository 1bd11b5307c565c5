import { targetOf } from '../targets/languages';
import { afterRunning } from './lowerSource';
import { type Compilation, finishCompilation, startCompilation } from './pipeline';
import type { CompileRequest } from './request';

export type { Compilation };

/** The whole pipeline. Bad input throws a `ProgramError`. */
export function compileSource(request: CompileRequest): Compilation {
  const started = startCompilation(request);
  return finishCompilation(
    started,
    afterRunning(started.program, () => targetOf(started.options.language)),
  );
}
