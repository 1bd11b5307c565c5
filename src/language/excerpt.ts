import type { Span } from '../diagnostics/diagnostic';

const LONGEST = 60;

/** The user's own text, on one line and short enough to quote in a message. */
export function excerpt(source: string, { start, end }: Span): string {
  const tidy = (from: number, to: number): string => source.slice(from, to).replace(/(?:\s|\\(?=\s))+/g, ' ');
  if (end - start <= 4 * LONGEST) return abbreviate(tidy(start, end));
  return abbreviate(`${tidy(start, start + LONGEST)} … ${tidy(end - LONGEST, end)}`);
}

export function abbreviate(text: string, longest = LONGEST): string {
  return text.length <= longest ? text : `${text.slice(0, longest / 2)} … ${text.slice(-longest / 3)}`;
}
