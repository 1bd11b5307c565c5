import { count } from '../../common/counts';
import { meshCutOff, unexpectedInMesh } from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { decodeSource } from '../../language/decodeSource';
import { LARGEST_REAL, type NumberReader } from './numberReader';

const [TAB, LINE_FEED, RETURN, SPACE, DOLLAR, MINUS, POINT, ZERO] = [...'\t\n\r $-.0'].map((character) =>
  character.charCodeAt(0),
);
const WHOLE = /^[+-]?\d{1,15}$/;
const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eEdD][+-]?\d+)?$/;
/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** No more of a line or word is decoded. */
const LONGEST_TEXT = 1_000_000;
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads the bytes of a file line by line and word by word. It makes no string for an ordinary number. */
export class TextReader implements NumberReader {
  /** Of the next byte to read. */
  offset = 0;
  /** Lines mean nothing once binary data have been met. */
  isBinary = false;
  private isInLine = false;

  constructor(readonly bytes: Uint8Array) {}

  /** Where an offset is, for a message: "Line 12" or "Byte 3,456". */
  placeOf(offset: number): string {
    if (this.isBinary) return `Byte ${count(offset)}`;
    const { bytes } = this;
    let end = offset;
    // The end of the file is on its last line that is not blank.
    if (offset >= bytes.length) while (end > 0 && !(bytes[end - 1] > SPACE)) end--;
    let line = 1;
    for (let k = 0; k < end; k++) {
      if (bytes[k] === LINE_FEED || (bytes[k] === RETURN && bytes[k + 1] !== LINE_FEED)) line++;
    }
    return `Line ${line}`;
  }

  get place(): string {
    return this.placeOf(this.offset);
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  findLine(): boolean {
    this.leaveLine();
    const { bytes } = this;
    for (this.skipSpaces(); isLineEnd(bytes[this.offset]); this.skipSpaces()) this.offset++;
    return this.offset < bytes.length;
  }

  /** Moves past the end of the line that is being read, where binary data may begin. */
  leaveLine(): void {
    if (!this.isInLine) return;
    const { bytes } = this;
    const end = this.endOfLine();
    this.offset = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
    this.isInLine = false;
  }

  startRecord(what: string): void {
    if (!this.findLine()) fail(meshCutOff(this.place, what));
    this.isInLine = true;
  }

  endRecord(): void {
    this.skipSpaces();
    if (this.offset < this.endOfLine()) this.reject('the end of the line', this.word(''));
  }

  /** Moves to the next line that is not blank, and gives it. */
  nextLine(what: string): string {
    this.startRecord(what);
    return this.restOfLine();
  }

  restOfLine(): string {
    return this.textOf(this.offset, this.endOfLine()).trim();
  }

  /** Passes over everything up to a line that begins with `$` and has this text. */
  skipTo(line: string): void {
    do this.startRecord(`\`${line}\``);
    while (this.bytes[this.offset] !== DOLLAR || this.restOfLine() !== line);
  }

  word(what: string): string {
    this.skipSpaces();
    const start = this.offset;
    while (!this.isWordEnd(this.offset)) this.offset++;
    return this.offset > start ? this.textOf(start, this.offset) : this.reject(what, '');
  }

  whole(what: string): number {
    this.skipSpaces();
    const { bytes, offset } = this;
    let value = 0;
    let end = offset;
    while (isDigit(bytes[end])) value = 10 * value + (bytes[end++] - ZERO);
    if (end > offset && end - offset <= 15 && this.isWordEnd(end)) {
      this.offset = end;
      return value;
    }
    const word = this.word(what);
    return WHOLE.test(word) ? Number(word) : this.reject(what, word);
  }

  count(what: string): number {
    const value = this.whole(what);
    return value >= 0 ? value : this.reject(what, String(value));
  }

  real(what: string): number {
    this.skipSpaces();
    return this.plainDecimal() ?? this.anyReal(what);
  }

  skipReal(what: string): void {
    this.word(what);
  }

  reject(what: string, found: string): never {
    return fail(unexpectedInMesh(this.place, what, found));
  }

  /** Where the digits and the power of ten are both exact as doubles, their quotient is correctly rounded. */
  private plainDecimal(): number | undefined {
    const { bytes, offset } = this;
    const start = bytes[offset] === MINUS ? offset + 1 : offset;
    let end = start;
    let digits = 0;
    let decimals = 0;
    while (isDigit(bytes[end])) digits = 10 * digits + (bytes[end++] - ZERO);
    if (end === start) return undefined;
    if (bytes[end] === POINT) {
      for (end++; isDigit(bytes[end]); decimals++) digits = 10 * digits + (bytes[end++] - ZERO);
    }
    const isExact = digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length;
    if (!isExact || !this.isWordEnd(end)) return undefined;
    this.offset = end;
    return (start > offset ? -digits : digits) / POWERS_OF_TEN[decimals];
  }

  private anyReal(what: string): number {
    const word = this.word(what);
    const value = REAL.test(word) ? Number(word.replace(/d/i, 'e')) : NaN;
    return Math.abs(value) <= LARGEST_REAL ? value : this.reject(what, word);
  }

  private textOf(start: number, end: number): string {
    const bytes = this.bytes.subarray(start, Math.min(end, start + LONGEST_TEXT));
    const text = UTF8.decode(bytes);
    return text.includes('\uFFFD') ? decodeSource(bytes) : text;
  }

  private endOfLine(): number {
    const { bytes } = this;
    let end = this.offset;
    while (end < bytes.length && !isLineEnd(bytes[end])) end++;
    return end;
  }

  private skipSpaces(): void {
    for (let length; (length = this.lengthOfSpace(this.offset)) > 0;) this.offset += length;
  }

  private isWordEnd(offset: number): boolean {
    return offset >= this.bytes.length || isLineEnd(this.bytes[offset]) || this.lengthOfSpace(offset) > 0;
  }

  /** The bytes of the space at an offset, or 0. Text from a web page has no-break spaces, and some has a byte-order mark. */
  private lengthOfSpace(offset: number): number {
    const byte = this.bytes[offset];
    if (!(byte >= 0x80))
      return byte === SPACE || (byte >= TAB && byte < RETURN && byte !== LINE_FEED) ? 1 : 0;
    const length = byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 1;
    return /^\s$/.test(this.textOf(offset, offset + length)) ? length : 0;
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}
