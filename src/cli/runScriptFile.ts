/** `ffc --run`. */

import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { outputCollides } from '../diagnostics/catalogue/command';
import { fail } from '../diagnostics/diagnostic';
import type { Command } from '../driver/commandOptions';
import { decodeSource } from '../language/decodeSource';
import { runScript } from '../scripts/runScript';
import { MESH_FILE_LIMIT } from '../solver/limits';
import { readInput, writeOutputs } from './files';
import { diagnosticOf, formatDiagnostic } from './formatDiagnostic';
import type { Terminal } from './terminal';

/** Says whether the script ran to its end. */
export function runScriptFile(
  { files: [file], outputDirectory, debugLevel }: Command,
  terminal: Terminal,
): boolean {
  let [source, openLine] = ['', ''];
  try {
    source = decodeSource(readInput(file));
    const result = runScript(source, {
      files: { get: (name) => fileWithin(dirname(file), name) },
      onPrint(text) {
        const end = text.lastIndexOf('\n');
        if (end >= 0) terminal.out(openLine + text.slice(0, end));
        openLine = (end < 0 ? openLine : '') + text.slice(end + 1);
      },
      onNote(note) {
        if (debugLevel >= 0) terminal.error(formatDiagnostic(note, file, source));
      },
      onFile({ name, text }) {
        const path = join(outputDirectory, name);
        if (resolve(path) === resolve(file)) fail(outputCollides(path, `the input \`${file}\``));
        writeOutputs([{ path, text }]);
      },
    });
    if (openLine) terminal.out(openLine);
    if (result.status !== 'finished') terminal.error(formatDiagnostic(result.error, file, source));
    return result.status === 'finished';
  } catch (error) {
    terminal.error(formatDiagnostic(diagnosticOf(error), file, source));
    return false;
  }
}

/** A plain file in a folder or below it. Neither `..` nor a link leads out. */
function fileWithin(folder: string, name: string): Uint8Array | undefined {
  try {
    const path = realpathSync(resolve(folder, name));
    const status = statSync(path);
    const isReadable =
      path.startsWith(realpathSync(folder) + sep) && status.isFile() && status.size <= MESH_FILE_LIMIT;
    return isReadable ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}
