import { expect, test } from 'vitest';
import { rangeOf, ticks } from './colourMap';

const texts = (...range) => ticks(...range).map(({ text }) => text);

test('ticks are round numbers, with no rounding error in their text', () => {
  expect(texts(-1, 1)).toEqual(['−1', '−0.5', '0', '0.5', '1']);
  expect(texts(0.05, 0.61)).toEqual(['0.1', '0.2', '0.3', '0.4', '0.5', '0.6']);
  expect(texts(0, 3e-7, 3)).toEqual(['0', '1e−7', '2e−7', '3e−7']);
});

test('a constant lies in the middle of its scale', () => {
  expect(rangeOf({ map: 'sequential', min: 0, max: 0 })).toEqual([-1, 1]);
  expect(rangeOf({ map: 'sequential', min: 3, max: 3 })).toEqual([0, 6]);
});
