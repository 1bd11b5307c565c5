import type { Span } from '../../diagnostics/diagnostic';

/** LaTeX in pieces, between which a line may break. */
export interface Formula {
  readonly pieces: readonly string[];
  /** The terms of the source that it comes from. */
  readonly spans?: readonly Span[];
}

/** A sentence, with mathematics between dollar signs, or a formula. */
export type Passage = string | Formula;

/** One stage of the compilation, told for a student. */
export interface Step {
  readonly title: string;
  readonly passages: readonly Passage[];
}

/** The first items, and a sentence about the rest if there are more. */
export function firstOf<T>(
  items: readonly T[],
  limit: number,
  noun: string,
  tell: (item: T, position: number) => Passage[],
): Passage[] {
  const shown = items.slice(0, limit).flatMap(tell);
  return items.length > limit
    ? [...shown, `The first ${limit} of ${items.length} ${noun} are shown.`]
    : shown;
}
