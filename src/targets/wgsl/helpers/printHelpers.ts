import { ARITHMETIC } from './arithmetic';
import { CHECKS } from './checks';
import { FUNCTIONS } from './functions';

/** What a shader declares if it uses it, by name. In the sources a blank line parts one declaration from the next. */
const HELPERS = new Map(
  [CHECKS, ARITHMETIC, FUNCTIONS]
    .flatMap((source) => source.trim().split('\n\n'))
    .map((text) => [text.split(/^(?:fn|const|struct) (\w+)/m)[1], text]),
);

export const HELPER_NAMES = [...HELPERS.keys()];

/** The declarations of the helpers that these lines use, and of those that the helpers use. */
export function printHelpers(lines: readonly string[]): string[][] {
  const namesIn = (code: string): string[] => code.replace(/\/\/.*/g, '').match(/\w+/g) ?? [];
  const needed = new Set(lines.flatMap(namesIn));
  for (const name of needed) for (const used of namesIn(HELPERS.get(name) ?? '')) needed.add(used);
  return [...HELPERS].flatMap(([name, text]) => (needed.has(name) ? [text.split('\n')] : []));
}
