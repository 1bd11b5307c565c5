import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { cannotRead, cannotWrite, fileNotFound } from '../diagnostics/catalogue/command';
import { fail } from '../diagnostics/diagnostic';
import { closestWord } from '../diagnostics/suggest';

/** Well above the limit on source text, in any encoding. It keeps a wrong file from being read whole. */
const BYTE_LIMIT = 16 * 2 ** 20;

export function readInput(path: string): Uint8Array {
  if (!existsSync(path)) fail(fileNotFound(similarFile(path)));
  const bytes = Buffer.allocUnsafe(BYTE_LIMIT);
  let length = 0;
  try {
    const descriptor = openSync(path, 'r');
    try {
      for (let read; (read = readSync(descriptor, bytes, length, BYTE_LIMIT - length, null)) > 0;)
        length += read;
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    fail(cannotRead(reasonOf(error)));
  }
  if (length === BYTE_LIMIT) fail(cannotRead(`it passes the limit of ${BYTE_LIMIT / 2 ** 20} MB`));
  return bytes.subarray(0, length);
}

function similarFile(path: string): string | undefined {
  const withExtension = [`${path}.form`, `${path}.ufl`].find(existsSync);
  try {
    const sources = readdirSync(dirname(path)).filter((name) => /\.(form|ufl)$/i.test(name));
    const closest = closestWord(basename(path), sources);
    return withExtension ?? (closest && join(dirname(path), closest));
  } catch {
    return undefined;
  }
}

/** Writes every file under a temporary name before it renames any, so a failure leaves earlier output as it was. */
export function writeOutputs(outputs: readonly { path: string; text: string }[]): void {
  const temporaryOf = (path: string): string =>
    join(dirname(path), `.ffc-${process.pid}-${outputs.findIndex((it) => it.path === path)}.tmp`);
  const attempt = (path: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      for (const temporary of outputs.map((it) => temporaryOf(it.path)).filter(existsSync)) rmSync(temporary);
      fail(cannotWrite(path, reasonOf(error)));
    }
  };
  for (const { path, text } of outputs)
    attempt(path, () => {
      if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
      writeFileSync(temporaryOf(path), text);
    });
  for (const { path } of outputs) attempt(path, () => renameSync(temporaryOf(path), path));
}

/** The system's own words, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}
