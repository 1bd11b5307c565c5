import { meshCutOff, notReallyBinary } from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { LARGEST_REAL, type NumberReader } from './numberReader';
import type { TextReader } from './textReader';

/** Reads the binary data between the lines of text of a file. It moves the offset of the reader of that text. */
export class BinaryReader implements NumberReader {
  private readonly view: DataView;
  private readonly isLittleEndian: boolean;

  /** The data begin with the number 1, which shows the order of the bytes. */
  constructor(
    private readonly text: TextReader,
    private readonly bytesOfCount: number,
  ) {
    const { buffer, byteOffset, byteLength } = text.bytes;
    this.view = new DataView(buffer, byteOffset, byteLength);
    const { place } = text;
    text.leaveLine();
    const at = this.take(4, 'the number 1');
    this.isLittleEndian = this.view.getInt32(at, true) === 1;
    if (this.view.getInt32(at, this.isLittleEndian) !== 1) fail(notReallyBinary(place));
    text.isBinary = true;
  }

  startRecord(): void {
    this.text.leaveLine();
  }

  endRecord(): void {
    // Records have no mark at their end.
  }

  whole(what: string): number {
    return this.view.getInt32(this.take(4, what), this.isLittleEndian);
  }

  count(what: string): number {
    const { view, isLittleEndian } = this;
    const at = this.take(this.bytesOfCount, what);
    const first = view.getUint32(at, isLittleEndian);
    if (this.bytesOfCount === 4) return first;
    const second = view.getUint32(at + 4, isLittleEndian);
    const value = isLittleEndian ? first + 2 ** 32 * second : 2 ** 32 * first + second;
    return value <= Number.MAX_SAFE_INTEGER ? value : this.text.reject(what, String(value));
  }

  real(what: string): number {
    const value = this.view.getFloat64(this.take(8, what), this.isLittleEndian);
    return Math.abs(value) <= LARGEST_REAL ? value : this.text.reject(what, String(value));
  }

  skipReal(what: string): void {
    this.take(8, what);
  }

  /** The offset of the next so many bytes. */
  private take(length: number, what: string): number {
    const { text } = this;
    const { offset } = text;
    if (offset + length > text.bytes.length) fail(meshCutOff(text.place, what));
    text.offset += length;
    return offset;
  }
}
