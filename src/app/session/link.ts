import { CompileError, fail } from '../../diagnostics/diagnostic';
import * as problems from '../../diagnostics/catalogue/links';
import { checksum, pack, unpack } from './packing';
import type { Session } from './session';
import { FORMAT_VERSION, parseJson, type Restored, restoreSession } from './storedSession';

/** Characters of a fragment: browsers take addresses of one or two million. */
export const LINK_LIMIT = 1_000_000;
/** Bytes of the JSON in it. */
export const UNPACKED_LIMIT = 4_000_000;

const EMBED = 'embed&';

export type Link =
  | { readonly kind: 'none' }
  | { readonly kind: 'example'; readonly id: string }
  | ({ readonly kind: 'session' } & Restored)
  | { readonly kind: 'bad'; readonly error: CompileError };

/** The fragment, without its `#`, that holds a whole session. It refuses what `decodeLink` would. */
export function encodeLink(session: Session): string {
  const json = new TextEncoder().encode(JSON.stringify(session));
  if (json.length > UNPACKED_LIMIT) fail(problems.tooLargeToShare());
  const packed = pack(json);
  const fragment = `v${FORMAT_VERSION}=${packed}.${checksum(packed)}`;
  if (fragment.length > LINK_LIMIT) fail(problems.tooLargeToShare());
  return fragment;
}

export const exampleLink = (id: string): string => `example=${id}`;

export const embedLink = (fragment: string): string => EMBED + fragment;

export const isEmbedLink = (fragment: string): boolean => /^embed(&|%26|$)/.test(fragment);

/** The id of the example that a fragment names, if it names one. */
export function exampleIdOf(fragment: string): string | undefined {
  return /^example=([\w-]*)/.exec(tidy(fragment))?.[1].toLowerCase();
}

/** Reads an untrusted fragment. It never throws. */
export function decodeLink(fragment: string): Link {
  try {
    const text = tidy(fragment);
    if (text === '') return { kind: 'none' };
    const id = exampleIdOf(fragment);
    if (id !== undefined) return { kind: 'example', id };
    return { kind: 'session', ...decodeSession(text) };
  } catch (error) {
    if (error instanceof CompileError) return { kind: 'bad', error };
    throw error;
  }
}

/** Mail and chat programs escape the punctuation of a link, and break it into lines. */
function tidy(fragment: string): string {
  return fragment
    .replace(/%[0-7][\da-f]/gi, (escape) => decodeURIComponent(escape))
    .replace(/\s/g, '')
    .replace(/^embed(&(amp;)?|$)/, '');
}

function decodeSession(text: string): Restored {
  if (text.length > LINK_LIMIT) fail(problems.linkTooLarge());
  const version = /^v(\d+)(=|$)/.exec(text) ?? fail(problems.linkUnknown());
  if (Number(version[1]) > FORMAT_VERSION) fail(problems.linkNewer());
  if (Number(version[1]) < 1) fail(problems.linkUnknown());
  const body = text.slice(version[0].length);
  // Whatever follows the checksum, such as the full stop of a sentence, is not part of the link.
  const parts = /^([\w-]*)\.([\da-f]{8})/.exec(body);
  if (!parts)
    fail(
      /^[\w-]*(\.[\da-f]*|\.\.\.|…|%E2%80%A6)?$/.test(body) ? problems.linkCutOff() : problems.linkCorrupt(),
    );
  if (checksum(parts[1]) !== parts[2]) fail(problems.linkCorrupt());
  const json = unpack(parts[1], UNPACKED_LIMIT);
  if ('fault' in json) fail(json.fault === 'too large' ? problems.linkTooLarge() : problems.linkCorrupt());
  return restoreSession(parseJson(json.text)) ?? fail(problems.linkCorrupt());
}
