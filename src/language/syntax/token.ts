import type { Span } from '../../diagnostics/diagnostic';

/** A `{...}` of an f-string, whose expression is still text. */
export interface RawField {
  readonly expression: Span;
  readonly conversion?: string;
  readonly format: readonly RawPiece[];
}

export type RawPiece = string | RawField;

export type Token = Span &
  /** A symbol is an operator, a bracket or a keyword. Names are normalised, as Python's are. */
  (
    | { readonly kind: 'name' | 'symbol'; readonly text: string }
    | { readonly kind: 'number'; readonly value: bigint | number }
    | { readonly kind: 'string'; readonly pieces: readonly RawPiece[] }
    | { readonly kind: 'newline' | 'indent' | 'dedent' | 'end' }
  );

export const SUPPORTED_KEYWORDS: readonly string[] =
  `and as assert break class continue def del elif else except False finally for from global if import in is
  lambda None nonlocal not or pass raise return True try while with`.split(/\s+/);

export const UNSUPPORTED_KEYWORDS: ReadonlySet<string> = new Set(['async', 'await', 'yield']);

export const KEYWORDS: ReadonlySet<string> = new Set([...SUPPORTED_KEYWORDS, ...UNSUPPORTED_KEYWORDS]);
