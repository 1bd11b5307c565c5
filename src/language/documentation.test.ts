import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS as KERNEL_LIMITS } from '../compiler/limits';
import { lowerSource } from '../driver/lowerSource';
import { MAX_ELEMENT_DIMENSION, MAX_ELEMENT_NESTING } from '../elements/createElement';
import { FORM_LIMITS } from '../forms/limits';
import { FAMILY_SPELLINGS } from './dialects/familyNames';
import { helpEntry } from './help/entries';
import { LIMITS } from './limits';
import { parsePointExpression } from './pointExpression';

const read = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const sectionOf = (page, title) => page.split(/^## /m).find((section) => section.startsWith(title));
const samples = [...read('language').matchAll(/```python (\w+)\n(.*?)```/gs)].map(([, kind, code]) => [
  kind,
  code,
]);

test.each(samples.filter(([kind]) => kind !== 'point'))(
  'a .%s sample gives forms, and prints what it says',
  (dialect, code) => {
    const { program, forms } = lowerSource(code, dialect);
    expect(forms).not.toEqual([]);
    expect(program.warnings).toEqual([]);
    expect(program.printed).toBe([...code.matchAll(/# prints: (.*\n)/g)].map(([, text]) => text).join(''));
  },
);

test('the sample expressions have values', () => {
  const [, code] = samples.find(([kind]) => kind === 'point');
  const values = code
    .trim()
    .split('\n')
    .map((line) => parsePointExpression(line).evaluate([0.5, 0]));
  expect(values).toEqual([[1], [-0.5, 0], [0]]);
});

test.each(['form', 'ufl'])('the names listed for .%s exist', (dialect) => {
  const lists = [
    ...sectionOf(read('language'), `\`.${dialect}\``)
      .split('###')[0]
      .matchAll(/^\|[^|]*\| `([^`]*)`/gm),
  ];
  const names = lists
    .flatMap(([, list]) => list.split(' '))
    .flatMap((name) => [name.replace('(s)', ''), name.replace('(s)', 's')]);
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !helpEntry(name, dialect))).toEqual([]);
});

test('every spelling of a family is listed', () => {
  const listed = sectionOf(read('language'), 'Element families').match(/(?<=`")[^"`]+(?="`)/g);
  expect(listed.toSorted()).toEqual([...FAMILY_SPELLINGS.ufl.keys()].sort());
});

const { enrichedPolynomials, ...PROGRAM_LIMITS } = LIMITS;

test.each([
  ['The program', PROGRAM_LIMITS],
  ['Elements', { enrichedPolynomials, MAX_ELEMENT_DIMENSION, MAX_ELEMENT_NESTING }],
  ['Forms', FORM_LIMITS],
  ['Kernels', KERNEL_LIMITS],
])('docs/limits.md has the figures of the code under "%s"', (title, limits) => {
  const figures = sectionOf(read('limits'), title).match(/\d+(,\d{3})*/g);
  expect(Object.entries(limits).filter(([, limit]) => !figures.includes(limit.toLocaleString('en')))).toEqual(
    [],
  );
});
