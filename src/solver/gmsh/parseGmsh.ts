import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { decodeSource } from '../../language/decodeSource';
import { BinaryReader } from './binaryReader';
import { FileBuilder } from './fileBuilder';
import type { GmshFile } from './gmshFile';
import type { NumberReader } from './numberReader';
import { nextCount, type Sections } from './sections';
import { TextReader } from './textReader';
import { sectionsOfVersion2 } from './version2';
import { sectionsOfVersion4 } from './version4';

/** Reads a file of version 2.2 or 4.1, in text or binary, in one pass over its bytes. */
export function parseGmsh(bytes: Uint8Array): GmshFile {
  const text = new TextReader(withoutUtf16(bytes));
  const builder = new FileBuilder(text);
  const names = [0, 1, 2, 3].map(() => new Map<number, string>());
  let isPeriodic = false;
  let sections: Sections | undefined;
  while (text.findLine()) {
    const heading = text.nextLine('a section');
    if (!sections && heading !== '$MeshFormat' && heading !== '$Comments')
      fail(problems.notAMeshFile(text.place));
    if (!/^\$(?!End)\w{1,40}$/.test(heading)) text.reject('a section, such as `$Nodes`', heading);
    const end = `$End${heading.slice(1)}`;
    if (heading === '$MeshFormat') {
      const { isVersion4, numbers } = readFormat(text);
      sections = (isVersion4 ? sectionsOfVersion4 : sectionsOfVersion2)({ text, numbers, builder });
    } else if (heading === '$PhysicalNames') readNames(text, names);
    else if (sections?.[heading]) sections[heading]();
    else {
      isPeriodic ||= heading === '$Periodic';
      text.skipTo(end);
      continue;
    }
    const line = text.nextLine(`\`${end}\``);
    if (line !== end) text.reject(`\`${end}\``, line);
  }
  if (!sections) fail(problems.notAMeshFile(text.place));
  return {
    nodes: builder.nodes(),
    elements: builder.elements(),
    names,
    isPeriodic,
    isBinary: text.isBinary,
    placeOf: (offset) => text.placeOf(Math.min(offset, text.bytes.length)),
  };
}

/** Even a binary file begins with text, so only UTF-16 has a zero among its first bytes. */
function withoutUtf16(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, 4).includes(0) ? new TextEncoder().encode(decodeSource(bytes)) : bytes;
}

function readFormat(text: TextReader): { isVersion4: boolean; numbers: NumberReader } {
  text.startRecord('the version');
  const version = text.word('the version');
  if (!/^(2(\.[0-2]0*)?|4\.10*)$/.test(version)) fail(problems.meshVersion(text.place, version));
  const isVersion4 = version.startsWith('4');
  if (oneOf(text, [0, 1], '0 for ASCII, or 1 for binary') === 0) return { isVersion4, numbers: text };
  // This is the size of a count in version 4, and of a real number in version 2.
  const size = oneOf(text, isVersion4 ? [4, 8] : [8], 'the size of a number');
  return { isVersion4, numbers: new BinaryReader(text, isVersion4 ? size : 4) };
}

function readNames(text: TextReader, names: readonly Map<number, string>[]): void {
  for (let left = nextCount(text, 'the number of names'); left > 0; left--) {
    text.startRecord('a physical name');
    const dimension = oneOf(text, [0, 1, 2, 3], 'a dimension');
    const tag = text.whole('the tag of a physical group');
    const quoted = text.restOfLine();
    const name = /^["“”](.*)["“”]$/.exec(quoted)?.[1] ?? text.reject('a name in quotes', quoted);
    names[dimension].set(tag, name.trim());
  }
}

function oneOf(text: TextReader, choices: readonly number[], what: string): number {
  const value = text.whole(what);
  return choices.includes(value) ? value : text.reject(what, String(value));
}
