/** The items in runs of this length, of which the last may be shorter. */
export function chunksOf<T>(items: readonly T[], length: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, k) =>
    items.slice(k * length, (k + 1) * length),
  );
}
