import { expect } from 'vitest';
import { findExample } from '../gallery';

/** An example as a reader has it after some edits, each a piece of its text and what replaces that everywhere. */
export function edited(id, ...edits) {
  const example = findExample(id);
  const source = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replaceAll(from, to);
  }, example.source);
  return { ...example, source };
}
