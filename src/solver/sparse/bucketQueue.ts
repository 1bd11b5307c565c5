const NONE = -1;

/** A priority queue of the numbers below `size`, with keys up to `size`. Of equal keys, the newest is first. */
export class BucketQueue {
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly keys: Int32Array;
  private least = 0;

  constructor(size: number) {
    this.heads = new Int32Array(size + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.keys = new Int32Array(size);
  }

  insert(item: number, key: number): void {
    const head = this.heads[key];
    if (head !== NONE) this.previous[head] = item;
    this.next[item] = head;
    this.previous[item] = NONE;
    this.heads[key] = item;
    this.keys[item] = key;
    this.least = Math.min(this.least, key);
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (after !== NONE) this.previous[after] = before;
    if (before !== NONE) this.next[before] = after;
    else this.heads[this.keys[item]] = after;
  }

  /** The queue must not be empty. */
  takeLeast(): number {
    while (this.heads[this.least] === NONE) this.least++;
    const item = this.heads[this.least];
    this.remove(item);
    return item;
  }
}
