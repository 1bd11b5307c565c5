import { type Call, CompileError, type Problem, type Span } from '../diagnostics/diagnostic';
import type { Wording } from '../diagnostics/wording';

/** Where an operator is applied, and in what words to speak of it. Every node keeps the site that made it. */
export interface Site {
  readonly wording: Wording;
  readonly span?: Span;
  /** The calls of the user's functions that led here, innermost first. */
  readonly calls?: readonly Call[];
  /** The whole text that spans count in. */
  readonly source?: string;
  /** The two sides of `+`, `-`, `*` or `/`. */
  readonly operandSpans?: readonly [Span, Span];
}

export function failAt(site: Site, problem: Problem): never {
  const calls = site.calls?.length ? { calls: site.calls } : {};
  throw new CompileError({ ...problem, severity: 'error', span: site.span, ...calls });
}

/** Gives the errors of some work the site, unless they know their place better. */
export function atSite<T>(site: Site, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CompileError && !error.diagnostic.span) failAt(site, error.diagnostic);
    throw error;
  }
}

/** The site of one side of a binary operator, or the whole if the sides are not known. */
export function operandSite(site: Site, position: number): Site {
  return { ...site, span: site.operandSpans?.[position] ?? site.span, operandSpans: undefined };
}

/** One side of a binary operator, as it was typed. */
export function operandText(site: Site, position: number): string | undefined {
  const span = site.operandSpans?.[position];
  return span && site.source?.slice(span.start, span.end);
}
