import { join, parse, resolve } from 'node:path';
import { version } from '../../package.json';
import { noInputFiles, oneScriptNeeded, outputCollides } from '../diagnostics/catalogue/command';
import { type Diagnostic, fail } from '../diagnostics/diagnostic';
import { type Command, parseCommand } from '../driver/commandOptions';
import { compileSource } from '../driver/compileSource';
import type { CompileRequest } from '../driver/request';
import { decodeSource } from '../language/decodeSource';
import { ProgramError } from '../language/program';
import { describeStages } from './describeStages';
import { readInput, writeOutputs } from './files';
import { diagnosticOf, formatDiagnostic } from './formatDiagnostic';
import { helpText } from './help';
import type { Terminal } from './terminal';

const [SUCCESS, FAILURE, WRONG_USAGE] = [0, 1, 2];

/** The `ffc` command. It gives the exit status, which for a script comes later, since what runs it is loaded on demand. */
export function runFfc(
  words: readonly string[],
  includeDirectory: string,
  terminal: Terminal,
): number | Promise<number> {
  try {
    const command = parseCommand(words);
    if (command.action === 'compile') return compileFiles(command, terminal);
    if (command.action === 'run') {
      if (command.files.length !== 1) fail(oneScriptNeeded());
      return import('./runScriptFile').then(({ runScriptFile }) =>
        runScriptFile(command, terminal) ? SUCCESS : FAILURE,
      );
    }
    terminal.out(
      { help: helpText(), version: `ffc (FFC Playground) ${version}`, 'include-dir': includeDirectory }[
        command.action
      ],
    );
    return SUCCESS;
  } catch (error) {
    terminal.error(formatDiagnostic(diagnosticOf(error), 'ffc'));
    return WRONG_USAGE;
  }
}

/** A file that fails does not stop the others. */
function compileFiles(command: Command, terminal: Terminal): number {
  if (command.files.length === 0) fail(noInputFiles());
  if (command.debugLevel >= 0)
    for (const note of command.notes) terminal.error(formatDiagnostic(note, 'ffc'));
  const claimed = new Map(command.files.map((file) => [resolve(file), `the input \`${file}\``]));
  const succeeded = [...new Set(command.files)].map((file) => compileFile(file, command, claimed, terminal));
  return succeeded.includes(false) ? FAILURE : SUCCESS;
}

/** `claimed` holds the paths that must not be written, each with what it is. */
function compileFile(
  file: string,
  command: Command,
  claimed: Map<string, string>,
  terminal: Terminal,
): boolean {
  const { options, debugLevel, outputDirectory } = command;
  let source = '';
  const relay = (printed: string, warnings: readonly Diagnostic[]): void => {
    if (debugLevel < 0) return;
    if (printed) terminal.out(printed.replace(/\n$/, ''));
    for (const warning of warnings) terminal.error(formatDiagnostic(warning, file, source));
  };
  try {
    source = decodeSource(readInput(file));
    const { name, ext } = parse(file);
    const request: CompileRequest = {
      source,
      dialect: ext.toLowerCase() === '.ufl' ? 'ufl' : 'form',
      prefix: name,
      options,
    };
    const compilation = compileSource(request);
    relay(compilation.program.printed, compilation.warnings);
    if (debugLevel > 0) terminal.out(describeStages(request, compilation, debugLevel));

    const outputs = compilation.files.map(({ name, text }) => ({ path: join(outputDirectory, name), text }));
    for (const { path } of outputs) {
      const other = claimed.get(resolve(path));
      if (other) fail(outputCollides(path, other));
    }
    writeOutputs(outputs);
    for (const { path } of outputs) claimed.set(resolve(path), `the output of \`${file}\``);
    if (debugLevel >= 0) terminal.out(`${file}: wrote ${outputs.map(({ path }) => path).join(' and ')}`);
    return true;
  } catch (error) {
    if (error instanceof ProgramError) relay(error.printed, error.warnings);
    terminal.error(formatDiagnostic(diagnosticOf(error), file, source));
    return false;
  }
}
