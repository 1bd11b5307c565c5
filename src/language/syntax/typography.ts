/** What PDFs and word processors leave in place of plain characters. */
const LOOKALIKES: readonly (readonly [string, string])[] = [
  ['“”„‟″', '"'],
  ['‘’‚‛′´', "'"],
  ['−–—‐‑‒', '-'],
  ['∗×⋆', '*'],
  ['∕⁄÷', '/'],
  ['ˆ', '^'],
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
  ['\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000', ' '],
  ['\u00ad\u200b\u200c\u2060\u200e\u200f\ufeff', ''],
];

const PLAIN = new Map(LOOKALIKES.flatMap(([all, plain]) => [...all].map((one) => [one, plain] as const)));

/** What a typographic character stands for; undefined for any other. */
export function plainFormOf(character: string): string | undefined {
  return PLAIN.get(character);
}

export function plainText(text: string): string {
  return text.replace(/[^ -~]/g, (character) => PLAIN.get(character) ?? character);
}

const NOTATION = new Map([
  ['∇', 'Write `grad(u)`, `div(u)` or `curl(u)`.'],
  ['∆', 'Write the Laplacian as `div(grad(u))`.'],
  ['∂', 'Write a partial derivative as `u.dx(0)`.'],
  ['∫', 'Write an integral as a product with a measure, such as `v*u*dx`.'],
  ['·', 'Write `dot(u, v)` for vectors, and `*` for scalars.'],
  ['⋅', 'Write `dot(u, v)` for vectors, and `*` for scalars.'],
  ['⊗', 'Write `outer(u, v)`.'],
  ['√', 'Write `sqrt(f)`.'],
  ['²', 'Write `**2`.'],
  ['³', 'Write `**3`.'],
  ['½', 'Write `0.5`.'],
  ['!', 'Write `not`, or `!=` for "differs from".'],
  ['?', 'Write a choice as `a if condition else b`.'],
  ['\0', 'This does not look like a text file.'],
]);

/** How to type what a mathematical symbol means. */
export function spellingOf(symbol: string): string | undefined {
  return NOTATION.get(symbol);
}
