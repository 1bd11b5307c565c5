/** Products of a few coordinates must not overflow. */
export const LARGEST_REAL = 1e30;

/**
 * Reads the numbers of a section, which have the same order in text and in binary. In text a record is a line; in
 * binary nothing marks it. `what` names the thing expected, for the message.
 */
export interface NumberReader {
  startRecord(what: string): void;
  /** In text, nothing may be left on the line. */
  endRecord(): void;
  /** An `int` of the format. */
  whole(what: string): number;
  /** A count or the tag of a node or element: a `size_t` in version 4, and an `int` before. */
  count(what: string): number;
  real(what: string): number;
  /** Passes over a real number that may have any value. */
  skipReal(what: string): void;
}
