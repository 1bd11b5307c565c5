import type { Span } from '../diagnostics/diagnostic';
import type { IntegralKind } from '../forms/loweredForm';

/** Lines of a file, counted from 1. Both ends belong to the range. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface OutlineEntry {
  readonly kind: 'class' | 'function';
  readonly name: string;
  /** With the comment above it. */
  readonly lines: LineRange;
  /** Set on the function that computes an element tensor. */
  readonly kernel?: KernelMark;
  readonly children: readonly OutlineEntry[];
}

export interface KernelMark {
  /** The name of the form in the source. */
  readonly form: string;
  readonly kind: IntegralKind;
  readonly subdomain: number | 'otherwise';
  /** The line on which the computation starts, after the tables. */
  readonly firstStep: number;
}

/** The lines that compute a term of the source. */
export interface SourceLink {
  readonly span: Span;
  readonly lines: readonly LineRange[];
}

/** Plain data, so it can leave a worker. */
export interface GeneratedFile {
  readonly name: string;
  readonly text: string;
  readonly outline: readonly OutlineEntry[];
  readonly links: readonly SourceLink[];
}
