/** Each slab is twice as long as the one before, up to a limit, so that small matrices take little memory. */
const slabLength = (slab: number): number => 2 ** Math.min(19, 12 + slab);

/** Hands out the many small blocks of a factorisation from a few large arrays, which spares the allocator. */
export class BlockStack {
  private readonly slabs: Float64Array[] = [];
  private slab = 0;
  private used = 0;

  /** The block holds whatever was there before. */
  take(length: number): Float64Array {
    if (this.used > 0 && this.used + length > this.slabs[this.slab].length)
      [this.slab, this.used] = [this.slab + 1, 0];
    if (length > (this.slabs[this.slab]?.length ?? -1))
      this.slabs[this.slab] = new Float64Array(Math.max(length, slabLength(this.slab)));
    return this.slabs[this.slab].subarray(this.used, (this.used += length));
  }

  /** Takes back a block, and all that were taken after it. */
  releaseFrom(block: Float64Array): void {
    this.slab = this.slabs.findIndex(({ buffer }) => buffer === block.buffer);
    this.used = block.byteOffset / block.BYTES_PER_ELEMENT;
  }
}
