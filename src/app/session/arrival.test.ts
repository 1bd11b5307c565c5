import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_EXAMPLE } from '../../examples/gallery';
import { arriveAt } from './arrival';
import { deleteDraft, encodeDraft, listDrafts, writeDraft } from './drafts';
import { encodeLink } from './link';
import { newSession } from './session';

const sessionOf = (source: string) => newSession({ source, dialect: 'form', prefix: 'Draft' });
const draft = (source: string, savedAt: number) => encodeDraft(sessionOf(source), savedAt);

/** As in browsers, the keys are the object's own properties. */
class MemoryStorage {
  getItem(key: string) {
    return Reflect.get(this, key) ?? null;
  }
  setItem(key: string, value: string) {
    Reflect.set(this, key, value);
  }
  removeItem(key: string) {
    Reflect.deleteProperty(this, key);
  }
}

beforeEach(() => {
  vi.stubGlobal('localStorage', new MemoryStorage());
  writeDraft('old', draft('old', 1));
  writeDraft('new', draft('new', 5));
  writeDraft('future', '{"version":2,"savedAt":9}');
});
afterEach(() => vi.unstubAllGlobals());

describe('arriving at an address', () => {
  it('shows the latest draft that can be read, without taking it over', () => {
    expect(arriveAt('', null)).toEqual({ session: sessionOf('new') });
  });

  it('prefers a link to a draft', () => {
    expect(arriveAt(encodeLink(sessionOf('linked')), null)).toEqual({ session: sessionOf('linked') });
  });

  it('returns to the draft of its own entry in the history, or to its copy if that is newer', () => {
    expect(arriveAt('', { draftId: 'old', copy: draft('copy', 0) })).toEqual({
      session: sessionOf('old'),
      draftId: 'old',
    });
    expect(arriveAt('', { draftId: 'old', copy: draft('copy', 2) }).session.source).toBe('copy');
  });

  it('explains a bad link, and shows the draft instead', () => {
    const { session, notice } = arriveAt('example=poison', null);
    expect(session.source).toBe('new');
    expect(notice?.text).toContain('Did you mean `poisson`?');
  });

  it('never shows a draft of the reader inside a course page', () => {
    expect(arriveAt('embed&v1=cut', null).session.source).toBe(DEFAULT_EXAMPLE.source);
  });

  it('shows the first example where storage is blocked', () => {
    vi.stubGlobal('localStorage', undefined);
    expect(arriveAt('', null).session.source).toBe(DEFAULT_EXAMPLE.source);
    expect(writeDraft('any', '')).toBe(false);
  });
});

it('brings a deleted draft back', () => {
  const undo = deleteDraft('new');
  expect(listDrafts().map(({ id }) => id)).toEqual(['old']);
  undo();
  expect(listDrafts().map(({ id }) => id)).toEqual(['new', 'old']);
});
