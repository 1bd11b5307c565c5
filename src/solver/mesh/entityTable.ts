const EMPTY = -1;

/** Numbers the distinct tuples of `width` vertices in the order in which they are first added. */
export class EntityTable {
  count = 0;
  private readonly tuples: Int32Array;
  /** A hash table of entity numbers, with linear probing, and at most half full. */
  private readonly slots: Int32Array;

  constructor(
    private readonly width: number,
    capacity: number,
  ) {
    this.tuples = new Int32Array(width * capacity);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 2))).fill(EMPTY);
  }

  /** The number of the entity with these vertices, which are in rising order from `start` on. */
  add(vertices: ArrayLike<number>, start = 0): number {
    const slot = this.slotOf(vertices, start);
    if (this.slots[slot] === EMPTY) {
      for (let k = 0; k < this.width; k++) this.tuples[this.count * this.width + k] = vertices[start + k];
      this.slots[slot] = this.count++;
    }
    return this.slots[slot];
  }

  find(vertices: ArrayLike<number>): number | undefined {
    const entity = this.slots[this.slotOf(vertices, 0)];
    return entity === EMPTY ? undefined : entity;
  }

  /** The vertices of every entity, one after another. */
  vertices(): Int32Array {
    return this.tuples.slice(0, this.count * this.width);
  }

  private slotOf(vertices: ArrayLike<number>, start: number): number {
    const { tuples, slots, width } = this;
    let hash = 0;
    for (let k = 0; k < width; k++) hash = Math.imul(hash + vertices[start + k], 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      if (slots[slot] === EMPTY) return slot;
      let k = 0;
      while (k < width && tuples[slots[slot] * width + k] === vertices[start + k]) k++;
      if (k === width) return slot;
    }
  }
}
