import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples/gallery';
import { helpEntries } from '../language/help/entries';
import { inSetting } from '../language/testing/run';
import { gxx, runAmong } from '../targets/testing/toolchain';
import { DEFAULT_OPTIONS } from './request';
import { seededPick } from './testing/mutate';
import { mutatedRequest, outcomeOf } from './testing/outcome';

/** For a longer search: `FUZZ_CASES=20000 npx vitest run src/driver/fuzz.test.ts`. */
const CASES = Number(process.env.FUZZ_CASES ?? 400);
const TIME_LIMIT = 180_000 + 500 * CASES;

function checked(request) {
  try {
    return outcomeOf(request);
  } catch (cause) {
    throw new Error(
      `${request.prefix}.${request.dialect}, ${JSON.stringify(request.options)}:\n${request.source}`,
      { cause },
    );
  }
}

test('a mutated example gives a header that compiles, or a diagnostic', { timeout: TIME_LIMIT }, () => {
  const outcomes = Array.from({ length: CASES }, (_, seed) => checked(mutatedRequest(EXAMPLES, seed)));
  const headers = outcomes.flatMap(({ files }) => files ?? []);
  expect(headers.length).toBeGreaterThan(CASES / 10);
  expect(new Set(outcomes.map(({ code }) => code)).size).toBeGreaterThan(25);

  const sample = headers.filter((_, k) => k % 4 === 0);
  const all = { name: 'all.cpp', text: sample.map(({ name }) => `#include "${name}"\n`).join('') };
  expect(() => runAmong([...sample, all], `${gxx()} -fsyntax-only all.cpp`)).not.toThrow();
});

const ODD_VALUES =
  `0 -1 2 0.5 1e308*9 10**400 True None "" "CG" "triangle" [] [[]] [1,2] [f,[f]] (i,j) {} {f:v} len
  range(3) v u f b grad(b) b[i] f('+') dx v*dx v*u*dx f*ds V TH i`.split(/\s+/);

test.each(['form', 'ufl'])(
  'each built-in of .%s takes or refuses any arguments',
  { timeout: TIME_LIMIT },
  (dialect) => {
    const pick = seededPick(1);
    const names = helpEntries(dialect).filter(({ kind }) => kind === 'function');
    const codes = Array.from({ length: 2 * CASES }, (_, k) => {
      const { name, signature } = names[k % names.length];
      const parameters = signature
        .split(',')
        .filter((parameter) => !parameter.includes('=') || pick([true, false]));
      const call = `${name}(${parameters.map(() => pick(ODD_VALUES))})`;
      const source = inSetting(
        `g = ${call}\nprint(g)\n${pick(['M = g', 'L = g*v*dx', 'a = v*u*dx + g'])}`,
        dialect,
      );
      return checked({ source, dialect, prefix: 'Call', options: DEFAULT_OPTIONS }).code;
    });
    expect(codes).toContain(undefined);
    expect(codes).toContain('wrong-argument');
  },
);
