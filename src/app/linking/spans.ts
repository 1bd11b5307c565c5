import type { Span } from '../../diagnostics/diagnostic';

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const length = (span: Span): number => span.end - span.start;

/** The shortest of the candidates that hold all of a span. */
export function shortestAround(candidates: readonly Span[], span: Span): Span | undefined {
  return candidates
    .filter((candidate) => contains(candidate, span))
    .reduce<Span | undefined>(
      (best, next) => (best && length(best) <= length(next) ? best : next),
      undefined,
    );
}

/** The items that show a hovered span: those within it or, if there are none, the closest around it. */
export function itemsShowing<Item>(
  hovered: readonly Span[],
  items: readonly Item[],
  spansOf: (item: Item) => readonly Span[],
): Item[] {
  const all = items.flatMap(spansOf);
  const regions = hovered.flatMap((span) =>
    all.some((candidate) => contains(span, candidate)) ? span : (shortestAround(all, span) ?? []),
  );
  return items.filter((item) =>
    spansOf(item).some((span) => regions.some((region) => contains(region, span))),
  );
}
