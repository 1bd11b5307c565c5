import { beforeEach, expect, it, vi } from 'vitest';
import { findMeshFile, keepMeshFile, useMeshFiles } from './keptMeshes';

/** A database with room for two meshes, and the hashes that drafts use. */
const { stored, inDrafts } = vi.hoisted(() => ({ stored: new Map(), inDrafts: new Set() }));

vi.mock('idb-keyval', () => ({
  createStore: () => 'store',
  get: async (key) => stored.get(key),
  keys: async () => [...stored.keys()],
  delMany: async (keys) => keys.forEach((key) => stored.delete(key)),
  set: async (key, value) => {
    if (stored.size === 2) throw new Error('The quota is exceeded.');
    stored.set(key, value);
  },
}));
vi.mock('./drafts', () => ({
  listDrafts: () => [...inDrafts].map((sha256) => ({ session: { panels: { solve: { mesh: { sha256 } } } } })),
}));

const keep = (key) => keepMeshFile(key, new TextEncoder().encode(`mesh ${key}`).buffer);
const find = async (key) => (await findMeshFile(key))?.text();
const reload = () => useMeshFiles.setState({}, true);

beforeEach(async () => {
  stored.clear();
  inDrafts.clear();
  await keep('a');
  await keep('b');
  reload();
});

it('makes room by removing only the meshes that no draft uses', async () => {
  inDrafts.add('b');
  expect(await keep('c')).toBe(true);
  reload();
  expect(await Promise.all(['a', 'b', 'c'].map(find))).toEqual([undefined, 'mesh b', 'mesh c']);
});

it('serves a mesh for which there is no room until the page is closed', async () => {
  inDrafts.add('a').add('b');
  expect([await keep('c'), await find('c')]).toEqual([false, 'mesh c']);
  reload();
  expect(await Promise.all(['a', 'b', 'c'].map(find))).toEqual(['mesh a', 'mesh b', undefined]);
});
