import type { Span } from '../../diagnostics/diagnostic';

/** A line of generated code, with the terms of the source that it helps to compute. */
export interface Line {
  readonly text: string;
  readonly spans?: readonly Span[];
}

/** Long lists and sums are wrapped to about this many columns, before indentation. */
export const LINE_WIDTH = 96;

export function indent(lines: readonly Line[], levels = 1): Line[] {
  const margin = '  '.repeat(levels);
  return lines.map((line) => (line.text ? { text: margin + line.text, spans: line.spans } : line));
}
