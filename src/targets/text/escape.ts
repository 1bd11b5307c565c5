/** Users' text, made harmless in C and C++. */

/** Control characters but the tab, what reorders or ends a line, and halves of surrogate pairs. */
const INVISIBLE = /[^\P{C}\t]|[\u2028\u2029]/gu;

/** One line of a `//` comment, which nothing in `text` can end early or carry on to the next line. */
export function lineComment(text: string, marker = '//'): string {
  const visible = text.replace(INVISIBLE, (character) => `<U+${hexadecimal(character)}>`).trimEnd();
  // A backslash, or the trigraph for one, would join the next line to this one.
  const ending = /(\\|\?\?\/)$/.test(visible) ? ' //' : '';
  return visible ? `${marker} ${visible}${ending}` : marker;
}

/** A string literal in ASCII that holds the UTF-8 of `text`. */
export function stringLiteral(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = text
    .replace(/["\\?]/g, '\\$&')
    .replace(/[^ -~]/gu, (character) => Array.from(new TextEncoder().encode(character), octal).join(''));
  return `"${escaped}"`;
}

/** A name for a file, which stays within its folder and can stand in an `#include`. */
export function fileStem(prefix: string): string {
  return prefix.replace(/[\p{C}"*/:<>?\\|]/gu, '_') || 'Form';
}

export function hexadecimal(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}
