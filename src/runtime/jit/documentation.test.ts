import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';

test('the sample of docs/evaluation.md prints what it says', async () => {
  const [, sample] = readFileSync('docs/evaluation.md', 'utf8').split(/```(?:js)?\n/);
  const file = join(mkdtempSync(join(tmpdir(), 'ffc-sample-')), 'sample.mjs');
  onTestFinished(() => rmSync(join(file, '..'), { recursive: true }));
  writeFileSync(file, sample.replace("'ffc-playground'", JSON.stringify(resolve('src/library/index.ts'))));
  const printed: string[] = [];
  vi.spyOn(console, 'log').mockImplementation((value) => printed.push(String(value)));
  await import(file);
  const promised = sample.split('\n').flatMap((line) => line.split('; // ').slice(1));
  expect(promised).not.toEqual([]);
  expect(printed).toEqual(promised);
});
