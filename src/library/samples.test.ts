import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test, vi } from 'vitest';
import * as library from './index';

const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
const samples = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
const entry = JSON.stringify(fileURLToPath(new URL('./index.ts', import.meta.url)));
const folder = mkdtempSync(join(tmpdir(), 'ffc-samples-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(samples.map((code, k) => [k + 1, code]))(
  'sample %i of docs/library.md prints what it says',
  async (k, code) => {
    const file = join(folder, `sample${k}.mjs`);
    writeFileSync(file, code.replace("'ffc-playground'", entry));
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    await import(file);
    const printed = log.mock.calls.map(([value]) => String(value));
    log.mockRestore();
    expect(printed).toEqual([...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text));
    expect(printed).not.toEqual([]);
  },
);

test('the page names every export', () => {
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
