import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './testing/run';

// Each .txt file is what its script printed with DOLFIN 2019.2 and NumPy 1.24, without DOLFIN's own log.
const read = (name) => readFileSync(new URL(`testing/${name}`, import.meta.url), 'utf8');
const wordsOf = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => (Number.isNaN(Number(word)) ? word : Number(word)));

test.each(['rules', 'meshes', 'algebra'])('%s.py prints what DOLFIN prints', (name) => {
  const { printed, error } = run(read(`${name}.py`));
  const expected = wordsOf(read(`${name}.txt`)).map((word) =>
    typeof word === 'number' ? expect.closeTo(word, 8) : word,
  );
  expect(error).toBeUndefined();
  expect(wordsOf(printed)).toEqual(expected);
});

test('arrays are computed and laid out as NumPy does it', () => {
  expect(run(read('arrays.py')).printed).toBe(read('arrays.txt'));
});
