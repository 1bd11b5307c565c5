import { meshCutOff, unexpectedInMesh } from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';

const WHOLE = /^[+-]?\d{1,15}$/;
const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eEdD][+-]?\d+)?$/;
/** Products of a few coordinates must not overflow. */
const LARGEST_REAL = 1e30;

/** Reads a text line by line and word by word. `what` names the thing expected, for the message. */
export class LineReader {
  /** The number of the current line, from 1. */
  line = 0;
  private readonly lines: readonly string[];
  private words: readonly string[] = [];
  private taken = 0;

  constructor(text: string) {
    this.lines = text.trimEnd().split(/\r\n|\r|\n/);
  }

  get atEnd(): boolean {
    return this.line >= this.lines.length;
  }

  /** Moves to the next line that is not blank, and gives it. */
  nextLine(what: string): string {
    for (;;) {
      if (this.atEnd) fail(meshCutOff(this.line, what));
      const text = this.lines[this.line++].trim();
      if (text === '') continue;
      [this.words, this.taken] = [text.split(/\s+/), 0];
      return text;
    }
  }

  /** Moves to the next line, and reads a count from its start. */
  nextCount(what: string): number {
    this.nextLine(what);
    return this.count(what);
  }

  word(what: string): string {
    return this.words[this.taken++] ?? this.reject(what, '');
  }

  whole(what: string): number {
    const word = this.word(what);
    return WHOLE.test(word) ? Number(word) : this.reject(what, word);
  }

  count(what: string, most = Infinity): number {
    const count = this.whole(what);
    return count >= 0 && count <= most ? count : this.reject(what, String(count));
  }

  real(what: string): number {
    const word = this.word(what);
    const value = REAL.test(word) ? Number(word.replace(/d/i, 'e')) : NaN;
    return Math.abs(value) <= LARGEST_REAL ? value : this.reject(what, word);
  }

  /** Reads `count` things. A false count ends in an error, without any memory having been set aside for it. */
  repeat<T>(count: number, read: () => T): T[] {
    const things: T[] = [];
    while (things.length < count) things.push(read());
    return things;
  }

  endLine(): void {
    if (this.taken < this.words.length) this.reject('the end of the line', this.words[this.taken]);
  }

  reject(what: string, found: string): never {
    return fail(unexpectedInMesh(this.line, what, found));
  }
}
