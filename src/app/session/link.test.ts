import { randomBytes } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../examples/gallery';
import { exampleSession } from './exampleSession';
import { decodeLink, embedLink, encodeLink, isEmbedLink, LINK_LIMIT, UNPACKED_LIMIT } from './link';
import { checksum } from './packing';
import { DEFAULT_PANEL_STATES } from './panelStates';
import { newSession } from './session';
import { linkHolding } from './testing/linkHolding';

const session = newSession({ source: '# Ω ∇ 😀 \ud800\na = v*u*dx\n', dialect: 'ufl', prefix: 'Wärme' });
const link = encodeLink(session);

function faultOf(fragment: string) {
  const decoded = decodeLink(fragment);
  return decoded.kind === 'bad' ? decoded.error.diagnostic.code : decoded.kind;
}

describe('a link', () => {
  it.each(EXAMPLES)('carries the example $id whole', (example) => {
    const whole = exampleSession(example);
    expect(decodeLink(encodeLink(whole))).toEqual({ kind: 'session', session: whole, unreadable: [] });
  });

  it('is the documented format: zlib reads it, and every default is spelt out', () => {
    const [, data] = /^v1=([\w-]+)\.[\da-f]{8}$/.exec(link) ?? [];
    expect(JSON.parse(inflateRawSync(Buffer.from(data, 'base64url')).toString())).toEqual(session);
  });

  it('uses FNV-1a, by its published test vectors', () => {
    expect(['', 'a', 'foobar'].map(checksum)).toEqual(['811c9dc5', 'e40c292c', 'bf9cf968']);
  });

  it.each([
    ['as it is', link],
    ['at the end of a sentence', `${link}).`],
    ['with its punctuation escaped', link.replace('=', '%3D').replace('.', '%2E')],
    ['broken into lines', link.replace(/.{60}/g, '$&%0D%0A%20')],
    ['with a tracking parameter', `${link}?utm_source=mail`],
    ['for embedding', embedLink(link)],
    ['copied out of HTML', `embed&amp;${link}`],
  ])('opens %s', (_, fragment) => {
    expect(decodeLink(fragment)).toMatchObject({ kind: 'session', session });
  });

  it('names an example, or nothing', () => {
    expect(decodeLink('example=Stokes.')).toEqual({ kind: 'example', id: 'stokes' });
    expect(decodeLink('embed&example=stokes')).toEqual({ kind: 'example', id: 'stokes' });
    expect(['', 'embed'].map(faultOf)).toEqual(['none', 'none']);
    expect(['embed', 'embed&v1=', 'embedded', link].map(isEmbedLink)).toEqual([true, true, false, false]);
  });

  it('gives its source the line ends of the editor, and its prefix no path', () => {
    const hostile = { ...session, source: '\uFEFFa\r\nb\rc', prefix: '../../.ssh/$(x) y' };
    expect(decodeLink(linkHolding(hostile))).toMatchObject({
      session: { source: 'a\nb\nc', prefix: '_.._.ssh_x_y' },
    });
  });

  it('keeps the rest when the state of one panel is missing or makes no sense', () => {
    const { solve, ...others } = session.panels;
    const decoded = decodeLink(linkHolding({ ...session, panels: { ...others, cells: { cell: 'prism' } } }));
    expect(decoded).toEqual({
      kind: 'session',
      session: { ...session, panels: DEFAULT_PANEL_STATES },
      unreadable: ['cells'],
    });
  });
});

describe('a bad link', () => {
  it('is called cut off wherever it is cut', () => {
    for (let length = 2; length < link.length; length++)
      expect(faultOf(link.slice(0, length))).toBe('link-cut-off');
  });

  it('is called corrupt whichever character changes', () => {
    for (let at = 3; at < link.length; at++) {
      if (link[at] === '.') continue;
      const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
      expect(faultOf(changed)).toBe('link-corrupt');
    }
  });

  it('is called corrupt if it holds no session', () => {
    const contents = [null, [], {}, { ...session, dialect: 'latin' }, { ...session, source: 7 }];
    expect(new Set(contents.map(linkHolding).map(faultOf))).toEqual(new Set(['link-corrupt']));
  });

  it('is called newer or unknown by its start', () => {
    expect(['v2=anything', 'section-3', 'v0=a'].map(faultOf)).toEqual([
      'link-newer',
      'link-unknown',
      'link-unknown',
    ]);
  });

  it('is called too large, packed or unpacked', () => {
    const bomb = deflateRawSync(Buffer.alloc(10 * UNPACKED_LIMIT, ' ')).toString('base64url');
    expect(faultOf(`v1=${bomb}.${checksum(bomb)}`)).toBe('link-too-large');
    expect(faultOf(`v1=${'A'.repeat(LINK_LIMIT)}`)).toBe('link-too-large');
  });

  it('is never made: what would not open is refused', () => {
    for (const source of [' '.repeat(UNPACKED_LIMIT), randomBytes(LINK_LIMIT * 0.8).toString('base64')]) {
      expect(() => encodeLink({ ...session, source })).toThrow('too large for a link');
    }
  });
});
