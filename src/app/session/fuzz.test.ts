import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../examples/gallery';
import { decodeDraft, encodeDraft } from './drafts';
import { exampleSession } from './exampleSession';
import { decodeLink, encodeLink } from './link';
import { checksum } from './packing';
import type { Session } from './session';
import { linkHolding } from './testing/linkHolding';

/** `FUZZ_RUNS=100000` and another `FUZZ_SEED` make a long search of this quick one. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const SESSIONS = EXAMPLES.map(exampleSession);

const splice = fc.record({
  at: fc.nat(),
  cut: fc.nat(12),
  text: fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.base64String()),
});

function mutationsOf(texts: string[]) {
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(splice, { minLength: 1, maxLength: 3 }))
    .map(([start, splices]) =>
      splices.reduce((whole, { at, cut, text }) => {
        const place = at % (whole.length + 1);
        return whole.slice(0, place) + text + whole.slice(place + cut);
      }, start),
    );
}

function places(value: unknown): [object, string][] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, child]) => [
    [value, key] as [object, string],
    ...places(child),
  ]);
}

const hostile = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(undefined, -1, 0.5, 1e308, '__proto__', JSON.parse('{"__proto__":{"polluted":1}}')),
);

/** A session with any one value replaced or removed. */
const damaged = fc.tuple(fc.constantFrom(...SESSIONS), fc.nat(), hostile).map(([session, choice, value]) => {
  const copy = JSON.parse(JSON.stringify(session));
  const all = places(copy);
  Reflect.set(...all[choice % all.length], value);
  return copy;
});

/** Whatever is accepted can be shared again, and then opens unchanged. */
function expectSound(session: Session) {
  expect(decodeLink(encodeLink(session))).toEqual({ kind: 'session', session, unreadable: [] });
  expect(session.prefix).toMatch(/^[^./\\\s][^/\\\s]*$/);
  expect({}).not.toHaveProperty('polluted');
}

function checkLink(fragment: string) {
  const link = decodeLink(fragment);
  if (link.kind === 'session') expectSound(link.session);
  if (link.kind === 'bad') expect(link.error.diagnostic.code).toMatch(/^link-/);
}

function checkDraft(text: string) {
  const draft = decodeDraft(text);
  if (draft) expectSound(draft.session);
}

describe('a session or a diagnostic comes of', () => {
  const links = SESSIONS.map(encodeLink);

  it('a mutated link', () => fc.assert(fc.property(mutationsOf(links), checkLink), RUNS));

  it('mutated data under a right checksum', () => {
    const data = mutationsOf(links.map((link) => link.slice(3, -9))).map((text) =>
      text.replace(/[^\w-]/g, ''),
    );
    fc.assert(
      fc.property(data, (text) => checkLink(`v1=${text}.${checksum(text)}`)),
      RUNS,
    );
  });

  it('a link with a damaged value', () => fc.assert(fc.property(damaged.map(linkHolding), checkLink), RUNS));
});

describe('a session or nothing comes of', () => {
  it('a mutated draft', () => {
    fc.assert(fc.property(mutationsOf(SESSIONS.map((session) => encodeDraft(session, 1))), checkDraft), RUNS);
  });

  it('a draft with a damaged value', () => {
    fc.assert(
      fc.property(damaged, (session) => checkDraft(encodeDraft(session, 1))),
      RUNS,
    );
  });
});
