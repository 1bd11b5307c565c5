import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runPlayground } from './runPlayground';

const folder = mkdtempSync(join(tmpdir(), 'ffc-test-'));
const site = join(folder, 'site');
mkdirSync(site);
writeFileSync(join(site, 'index.html'), 'page');
writeFileSync(join(site, 'app.js'), 'script');
writeFileSync(join(folder, 'site-notes.txt'), 'private');

let printed = '';
const terminal = { out: (text) => (printed = text), error: (text) => (printed = text) };
const server = await runPlayground(['--port', '0'], site, terminal);
const [url] = printed.match(/http:\S+/);

afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test('serves the site at the address that it prints, to this computer only', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  expect(await (await fetch(`${url}?embed`)).text()).toBe('page');
  expect((await fetch(`${url}app.js`)).headers.get('Content-Type')).toMatch(/^text\/javascript/);
});

test.each(['missing.js', '..%2Fsite-notes.txt', '%', '%00'])('has nothing at %s', async (path) => {
  expect((await fetch(url + path)).status).toBe(404);
});

test.each([
  [['--port', new URL(url).port], site, /already in use.*--port/],
  [['--port', 'eighty'], site, /from 0 to 65535/],
  [['--prot'], site, /--prot/],
  [[], folder, /npm run build/],
])('explains why it cannot start, case %#', async (words, root, message) => {
  expect(await runPlayground(words, root, terminal)).toBe(1);
  expect(printed).toMatch(message);
});
