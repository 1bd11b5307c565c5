import { expect } from 'vitest';
import { EXAMPLES, findExample } from '../gallery';

/** All but those that show a mistake. */
export const COMPILING_EXAMPLES = EXAMPLES.filter(({ mistake }) => !mistake);

/** An example as a reader has it after some edits, each a piece of its text and what replaces that everywhere. */
export function edited(id, ...edits) {
  const example = findExample(id);
  const source = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replaceAll(from, to);
  }, example.source);
  return { ...example, source };
}
