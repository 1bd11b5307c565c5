import { commandWords } from '../../driver/commandOptions';
import type { CompileRequest } from '../../driver/request';
import { isScript } from '../../language/editor/isScript';
import { fileNameOf } from '../session/session';

/** The options that change what the command does, but not the code that it writes. */
export interface RunOptions {
  readonly debugLevel: number;
  readonly silent: boolean;
  readonly blas: boolean;
  readonly outputDirectory: string;
}

export const DEFAULT_RUN_OPTIONS: RunOptions = {
  debugLevel: 0,
  silent: false,
  blas: false,
  outputDirectory: '',
};

/** The command that gives the same files, or runs the script, safe to paste into a shell. */
export function commandLine(request: CompileRequest, run: RunOptions): string {
  const verbosity = run.silent ? ['-s'] : run.debugLevel > 0 ? ['-d', String(run.debugLevel)] : [];
  const compiling = [...commandWords(request.options), ...(run.blas ? ['-fblas'] : [])];
  const words = [
    ...(isScript(request.source) ? ['--run'] : compiling),
    ...verbosity,
    ...(run.outputDirectory ? ['-o', run.outputDirectory] : []),
    fileNameOf(request),
  ];
  return ['ffc', ...words.map(quoted)].join(' ');
}

function quoted(word: string): string {
  const printable = word.replace(/\p{C}/gu, '');
  return /^[\p{L}\p{N}_=./-]+$/u.test(printable) ? printable : `'${printable.replaceAll("'", "'\\''")}'`;
}
