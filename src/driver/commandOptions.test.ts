import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REPRESENTATIONS } from '../compiler/options';
import { LANGUAGE_NAMES } from '../targets/languageNames';
import { UFC_FUNCTIONS } from '../targets/ufc/functionNames';
import { commandWords, parseCommand } from './commandOptions';
import { DEFAULT_OPTIONS } from './request';

const parse = (line) => parseCommand(line.split(' '));

test.each([
  '-d -1 -l c -r tensor -O -o out -f precision=8 A.form B.ufl',
  'A.form -sOlc -rtensor -oout -fprecision=8 B.ufl',
  '--silent --language c --representation=tensor --optimize --output-directory=out -f precision=8 -- A.form B.ufl',
])('reads %s', (line) => {
  expect(parse(line)).toEqual({
    action: 'compile',
    files: ['A.form', 'B.ufl'],
    debugLevel: -1,
    outputDirectory: 'out',
    notes: [],
    options: { ...DEFAULT_OPTIONS, language: 'c', representation: 'tensor', optimize: true, precision: 8 },
  });
});

test.each([
  ['--optimise', /no option `--optimise`.*`--optimize`/],
  ['-x', /no option `-x`/],
  ['-l', /needs a value/],
  ['-l constructor', /no output language/],
  ['-r quadrture', /Did you mean `quadrature`/],
  ['-d high', /whole number/],
  ['--silent=1', /takes no value/],
  ['-fprecison=3', /Did you mean `-f precision`/],
  ['-fprecision', /needs a value/],
  ['-fprecision=0', /from 1/],
  ['-fquadrature_points=2.5', /whole number/],
  ['-fsplit_implementation=no', /takes no value/],
  ['-fno-foo', /no function of UFC/],
])('refuses %s', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('the words of any options give those options back', () => {
  const options = fc.record({
    language: fc.constantFrom(...LANGUAGE_NAMES),
    representation: fc.constantFrom(...REPRESENTATIONS),
    optimize: fc.boolean(),
    splitImplementation: fc.boolean(),
    precision: fc.integer({ min: 1, max: 17 }),
    quadraturePoints: fc.option(fc.integer({ min: 1, max: 64 }), { nil: undefined }),
    quadratureOrder: fc.option(fc.nat(20), { nil: undefined }),
    omit: fc.subarray([...UFC_FUNCTIONS]),
  });
  fc.assert(
    fc.property(options, (given) => void expect(parseCommand(commandWords(given)).options).toEqual(given)),
    { seed: 2009 },
  );
  expect(commandWords(DEFAULT_OPTIONS)).toEqual([]);
});
