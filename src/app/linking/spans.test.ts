import { expect, it } from 'vitest';
import { itemsShowing } from './spans';

// v*u*dx + f*ds
const ITEMS = { first: [0, 6], v: [0, 1], u: [2, 3], second: [9, 13] };

function lit(start: number, end: number) {
  const spansOf = (name: keyof typeof ITEMS) => [{ start: ITEMS[name][0], end: ITEMS[name][1] }];
  return itemsShowing([{ start, end }], ['first', 'v', 'u', 'second'] as const, spansOf);
}

it('lights what lies within the hovered span', () => {
  expect(lit(2, 3)).toEqual(['u']);
  expect(lit(0, 6)).toEqual(['first', 'v', 'u']);
});

it('lights the term around a span that a view does not show by itself', () => {
  expect(lit(9, 10)).toEqual(['second']);
  expect(lit(7, 8)).toEqual([]);
});
