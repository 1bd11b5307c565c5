import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findExample } from '../../examples/gallery';
import { decodeDraft, draftKey } from './drafts';
import { decodeLink } from './link';
import { DEFAULT_PANEL_STATES } from './panelStates';
import { FROZEN } from './testing/frozen';

it.each(FROZEN.links)('opens the frozen link $name', ({ fragment, session }) => {
  const panels = { ...DEFAULT_PANEL_STATES, ...session.panels };
  expect(decodeLink(fragment)).toMatchObject({
    kind: 'session',
    session: { ...session, panels },
    unreadable: [],
  });
});

it.each(FROZEN.drafts)('opens the frozen draft $key', ({ key, value, session }) => {
  expect(draftKey(key.split('.')[2])).toBe(key);
  expect(decodeDraft(value)).toMatchObject({ session, unreadable: [] });
});

it('has every example that a short link has ever named', () => {
  expect(FROZEN.exampleIds.filter((id) => !findExample(id))).toEqual([]);
});

it('opens the link that the script in the docs makes', () => {
  const [, script] = /```js\n([^]*?)```/.exec(readFileSync('docs/links.md', 'utf8')) ?? [];
  const fragment = execFileSync(process.execPath, ['--input-type=module'], {
    input: script,
    encoding: 'utf8',
  });
  expect(decodeLink(fragment)).toMatchObject({ session: { prefix: 'Edges', view: { maximised: true } } });
});
