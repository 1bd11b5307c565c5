/** A typed array that grows as it is filled, so that a false count in a file sets no memory aside. */
export class NumberList {
  length = 0;
  private numbers = new Float64Array(256);

  push(number: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = number;
  }

  /** In the same memory. */
  toArray(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }
}
