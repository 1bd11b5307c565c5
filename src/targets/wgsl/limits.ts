/** What every implementation of WGSL must accept, from the section "Limits" of its specification. */
export const WGSL_LIMITS = {
  structMembers: 1023,
  /** Of arrays and structs in one another. */
  typeDepth: 15,
  braceDepth: 127,
  /** With the default. */
  switchCases: 1023,
  /** The variables of one function, in numbers of four bytes. */
  functionWords: 2048,
  /** The specification gives none, but parsers stop: Chromium's at 128 levels of its grammar. */
  bracketDepth: 60,
} as const;

type Limit = keyof typeof WGSL_LIMITS;

const EXCESSES: Record<Limit, string> = {
  structMembers: 'has too many arrays',
  typeDepth: 'has an array with too many axes',
  braceDepth: 'nests its loops too deeply',
  switchCases: 'has too many stages',
  functionWords: 'has too many variables',
  bracketDepth: 'nests an expression too deeply',
};

/** How a shader passes a limit, if it does, as in "it has too many stages". */
export function excessOf(code: string, functionWords: number): string | undefined {
  const bare = code.replace(/\/\/.*/g, '');
  const longest = (pattern: RegExp, part: RegExp): number =>
    (bare.match(pattern) ?? []).reduce((most, text) => Math.max(most, text.match(part)?.length ?? 0), 0);
  const needs: Record<Limit, number> = {
    structMembers: longest(/struct \w+ \{[^}]*/g, /:/g),
    // The buffer, its struct, a part of that and an estimate add a level each.
    typeDepth: longest(/(array<)+/g, /</g) + 4,
    braceDepth: depthOf(bare, '{', '}'),
    switchCases: bare.match(/\b(case|default)\b/g)?.length ?? 0,
    functionWords,
    bracketDepth: depthOf(bare, '([', ')]'),
  };
  const passed = (Object.keys(needs) as Limit[]).find((limit) => needs[limit] > WGSL_LIMITS[limit]);
  return passed && EXCESSES[passed];
}

function depthOf(code: string, opening: string, closing: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of code) {
    if (opening.includes(character)) deepest = Math.max(deepest, ++depth);
    else if (closing.includes(character)) depth--;
  }
  return deepest;
}
