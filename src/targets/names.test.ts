import { expect, test } from 'vitest';
import { formNames } from './names';

const names = (prefix, ...arities) =>
  formNames({ prefix, forms: arities.map((arity) => ({ arguments: Array(arity) })) });

test('forms are named by arity where that tells them apart', () => {
  expect(names('Heat', 2, 1, 0)).toEqual(['HeatBilinearForm', 'HeatLinearForm', 'HeatFunctional']);
  expect(names('Heat', 2, 2)).toEqual(['Heat_0', 'Heat_1']);
  expect(names('Heat', 3, 1)).toEqual(['Heat_0', 'Heat_1']);
  expect(names('Heat', 3)).toEqual(['Heat']);
});

test.each([
  ['heat-2d', 'heat_2d'],
  ['2d', 'Form2d'],
  ['Wärme', 'Warme'],
  ['π', 'u03C0'],
  ['', 'Form'],
  ['int', 'int_'],
  ['ufc', 'ufc_'],
  ['rank', 'rank_'],
  ['NAN', 'NAN_'],
  ['M_PI', 'the_M_PI'],
  ['EDOM', 'EDOM_'],
  ['EI', 'EI'],
])('the file name "%s" gives the class %s', (prefix, name) => {
  expect(names(prefix, 3)).toEqual([name]);
});
