import { expect, test } from 'vitest';
import { isScript } from '../language/editor/isScript';
import { runScript } from '../scripts/runScript';
import { SCRIPTS } from './chapters/scripts';
import { EXAMPLES } from './gallery';

/** The last number of each line that a script of the gallery prints, and the whole lines. */
function run(id, edit = (source) => source) {
  let printed = '';
  const notes = [];
  const { source } = SCRIPTS.examples.find((example) => example.id === `script-${id}`);
  const result = runScript(edit(source), {
    onPrint: (text) => (printed += text),
    onNote: (note) => notes.push(note),
  });
  expect([result.error, notes.filter(({ severity }) => severity !== 'note')]).toEqual([undefined, []]);
  const lines = printed.trimEnd().split('\n');
  return { lines, numbers: lines.map((line) => Number(line.split(' ').at(-1))) };
}

test('the scripts keep their ids, and they alone are taken for scripts', () => {
  const ids = [...EXAMPLES, ...SCRIPTS.examples].filter(({ source }) => isScript(source)).map(({ id }) => id);
  expect(ids).toEqual(
    'poisson drum waves obstacle adaptive convergence'.split(' ').map((id) => `script-${id}`),
  );
});

test('the membrane sags as its Fourier series says', () => {
  const terms = [1, 3, 5, 7, 9].map((n, k) => (-1) ** k / (n ** 3 * Math.cosh((n * Math.PI) / 2)));
  const centre = 1 / 8 - (4 / Math.PI ** 3) * terms.reduce((sum, term) => sum + term);
  expect(run('poisson').numbers[1]).toBeCloseTo(centre, 5);
});

test('the tones of the drum lie just above the zeros of Bessel functions', () => {
  const { numbers } = run('drum');
  [2.40483, 3.83171, 3.83171, 5.13562, 5.13562, 5.52008].forEach((zero, k) => {
    expect(numbers[k] / zero).toBeGreaterThan(1);
    expect(numbers[k] / zero).toBeLessThan(1.002);
  });
});

test('the waves keep the energy of a Gaussian, which is π/2', () => {
  const [first, ...later] = run('waves').numbers;
  expect(first).toBeCloseTo(Math.PI / 2, 1);
  expect(later).toEqual([expect.closeTo(first, 9), expect.closeTo(first, 9)]);
});

test('what enters the channel leaves it', () => {
  const { numbers } = run('obstacle', (source) => source.replace('0.01, 200', '0.01, 30'));
  expect(numbers[0]).toBeCloseTo(1, 2);
});

test('adaptive refinement gives the rate of a smooth solution', () => {
  const { lines, numbers } = run('adaptive');
  const [coarse, fine] = [lines.length - 4, lines.length - 1];
  const rate =
    Math.log(numbers[coarse] / numbers[fine]) / Math.log(parseInt(lines[fine]) / parseInt(lines[coarse]));
  expect(rate).toBeCloseTo(1 / 2, 1);
});

test('the rate in L² is one more than the degree', () => {
  const { numbers } = run('convergence');
  expect([numbers[3], numbers[6], numbers[9]]).toEqual([2, 3, 4].map((rate) => expect.closeTo(rate, 1)));
});
