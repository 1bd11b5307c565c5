import { LIST_LIMIT, NAME_LIMIT } from '../../../solver/problemData';

/** The list with an entry in place of any of that name. It stays within what a link may hold. */
export function withEntry<Entry extends { name: string }>(entries: readonly Entry[], entry: Entry): Entry[] {
  const all = [...entries.filter(({ name }) => name !== entry.name), entry];
  return all.filter(({ name }) => name.length <= NAME_LIMIT).slice(-LIST_LIMIT);
}
