import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { keptFileOf } from '../../solver/problemData';
import { listDrafts } from './drafts';

// Mesh files that are too large for a link are kept in IndexedDB, under their SHA-256 hash. So whatever is found
// under a hash is the file that a link or draft was made with.

let database: UseStore | undefined;
const meshes = (): UseStore => (database ??= createStore('ffc-playground', 'meshes'));

/** The files that this page has met, by hash. They serve until it closes, even where storage is blocked. */
export const useMeshFiles = create<Readonly<Record<string, Blob | undefined>>>(() => ({}));

/** The file with a hash, if this browser has it. */
export async function findMeshFile(sha256: string): Promise<Blob | undefined> {
  if (!useMeshFiles.getState()[sha256]) {
    const bytes = await withDatabase(() => get<ArrayBuffer>(sha256, meshes()));
    if (bytes) useMeshFiles.setState({ [sha256]: new Blob([bytes]) });
  }
  return useMeshFiles.getState()[sha256];
}

/** Whether the file will outlive this page. If storage is full, the meshes that no draft uses make room. */
export async function keepMeshFile(sha256: string, bytes: ArrayBuffer): Promise<boolean> {
  useMeshFiles.setState({ [sha256]: new Blob([bytes]) });
  // Safari's private windows store an ArrayBuffer, but no Blob.
  const write = (): Promise<true | undefined> =>
    withDatabase(() => set(sha256, bytes, meshes()).then(() => true as const));
  if (await write()) return true;
  await withDatabase(removeUnusedMeshes);
  return (await write()) ?? false;
}

async function removeUnusedMeshes(): Promise<void> {
  const used = new Set(listDrafts().map(({ session }) => keptFileOf(session.panels.solve)?.sha256));
  const unused = (await keys<string>(meshes())).filter((sha256) => !used.has(sha256));
  await delMany(unused, meshes());
}

/** Where storage is blocked or full, the result is undefined. */
async function withDatabase<Result>(act: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await act();
  } catch {
    return undefined;
  }
}
