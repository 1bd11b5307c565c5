import { indexRangesDiffer, indexRepeatedTooOften } from '../diagnostics/catalogue/forms';
import { failAt, type Site } from './site';

/** A free index. Two with one `id` are the same index, whatever they are called. */
export interface Index {
  readonly type: 'index';
  readonly id: symbol;
  readonly name?: string;
}

/** An index that is not yet summed, and the number of values that it takes. */
export interface FreeIndex {
  readonly index: Index;
  readonly range: number;
}

/** What may stand between square brackets; `':'` keeps the whole axis. */
export type Subscript = number | Index | ':';

export function freeIndex(name?: string): Index {
  return { type: 'index', id: Symbol(), name };
}

export function indexName(index: Index): string {
  return index.name ?? 'i';
}

export function findIndex(indices: readonly FreeIndex[], index: Index): FreeIndex | undefined {
  return indices.find((free) => free.index.id === index.id);
}

export function sameIndices(a: readonly FreeIndex[], b: readonly FreeIndex[]): boolean {
  return a.length === b.length && a.every(({ index, range }) => findIndex(b, index)?.range === range);
}

/**
 * The summation convention: of the indices that meet in one operation, those that occur twice are summed
 * there and then, so that nothing outside can capture them. The others stay free.
 */
export function unpairedIndices(site: Site, occurrences: readonly FreeIndex[]): readonly FreeIndex[] {
  return occurrences.filter(({ index, range }) => {
    const alike = occurrences.filter((other) => other.index.id === index.id);
    if (alike.length > 2) failAt(site, indexRepeatedTooOften(indexName(index)));
    const unequal = alike.find((other) => other.range !== range);
    if (unequal) failAt(site, indexRangesDiffer(indexName(index), range, unequal.range));
    return alike.length === 1;
  });
}
