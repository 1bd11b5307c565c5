import { closestWord } from '../../diagnostics/suggest';
import type { HelpEntry } from '../../language/help/entries';

/** The entries that hold every word of a query, best first; failing those, the name that it misspells. */
export function searchEntries(entries: readonly HelpEntry[], query: string): HelpEntry[] {
  const phrase = fold(query.trim());
  const words = phrase.split(/\s+/);
  const found = entries.filter(({ name, topic, signature, summary, difference = '' }) => {
    const text = fold([name, topic, signature, summary, difference].join(' '));
    return words.every((word) => text.includes(word));
  });
  if (found.length > 0) return found.sort((a, b) => rank(a, phrase) - rank(b, phrase));
  const meant = closestWord(
    phrase,
    entries.map((entry) => entry.name),
  );
  return entries.filter((entry) => entry.name === meant);
}

/** Without case and accents, so that Nedelec finds Nédélec. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function rank(entry: HelpEntry, phrase: string): number {
  const name = fold(entry.name);
  return [name === phrase, name.startsWith(phrase), name.includes(phrase), true].indexOf(true);
}
