import { fileIsMesh, fileNotText, fileTooLarge, fileUnreadable } from '../../diagnostics/catalogue/page';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import { decodeSource } from '../../language/decodeSource';
import { isScript } from '../../language/editor/isScript';
import { LIMITS } from '../../language/limits';
import { setNotice } from '../notices';
import { navigation } from './navigation';
import { newSession, type Session, toPrefix } from './session';
import { currentSession } from './sessionStore';

/** Enough to know a mesh by, however large it is, and before any binary data. */
const HEAD_BYTES = 24;

/** Opens a form file or a script, gives a mesh to the script that is open, or says why not. */
export async function openFile(file: File): Promise<void> {
  try {
    const head = decodeSource(await bytesOf(file.slice(0, HEAD_BYTES), file.name));
    if (head.startsWith('$MeshFormat')) await giveToScript(file);
    else navigation.open(await sessionOf(file));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    setNotice({ kind: 'error', text: error.message });
  }
}

/** Opens a file that is dropped anywhere, unless a panel has taken it. */
export function openDroppedFiles(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    void openFile(file);
  });
}

async function giveToScript(mesh: File): Promise<void> {
  if (!isScript(currentSession().source)) fail(fileIsMesh(mesh.name));
  (await import('../script/ScriptRunner')).scriptRunner.addFile(mesh);
  const text = `Scripts can read \`${mesh.name}\` until this page is closed. It is in no link or draft.`;
  setNotice({ kind: 'info', text });
}

async function sessionOf(file: File): Promise<Session> {
  // No encoding takes more than four bytes for a character.
  if (file.size > 4 * LIMITS.source) fail(fileTooLarge(file.name, LIMITS.source));
  const source = decodeSource(await bytesOf(file, file.name));
  if (source.includes('\0')) fail(fileNotText(file.name));
  if (source.length > LIMITS.source) fail(fileTooLarge(file.name, LIMITS.source));
  // Windows adds `.txt` to what Notepad saves.
  const name = file.name.replace(/\.txt$/i, '');
  const byExtension = (['form', 'ufl'] as const).find((dialect) =>
    name.toLowerCase().endsWith(`.${dialect}`),
  );
  const dialect =
    byExtension ?? (await import('../../language/editor/guessDialect')).guessDialect(source) ?? 'form';
  return newSession({ source, dialect, prefix: toPrefix(name.replace(/\.[^.]*$/, '')) });
}

async function bytesOf(blob: Blob, name: string): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(() => fail(fileUnreadable(name))));
}
