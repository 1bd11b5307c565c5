import type { Span } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../loweredForm';
import type { Region } from '../measure';
import { numberTex } from './numberTex';
import { tagged } from './tags';
import { isTall, LEVEL, splitSign, type Tex, within } from './tex';

/** An equation, in pieces between which lines may break. Each piece is valid LaTeX by itself. */
export interface TypesetForm {
  readonly name: string;
  /** `a(v, u) =` */
  readonly head: string;
  /** One for each term, tagged with its span. */
  readonly pieces: readonly string[];
}

export interface TermTex {
  readonly tex: Tex;
  readonly span?: Span;
}

export interface IntegralTex {
  readonly weight: number;
  readonly region: Region;
  readonly terms: readonly TermTex[];
  /** What stands before and after the bracketed integrand, the innermost first. */
  readonly affixes: readonly (readonly [string, string])[];
}

/** Terms of one form that are shown. */
export const MAX_TERMS = 40;

const NOTATION: Record<IntegralKind, readonly [domain: string, differential: string]> = {
  cell: ['\\Omega', 'x'],
  'exterior facet': ['\\partial\\Omega', 's'],
  'interior facet': ['\\Gamma', 'S'],
  vertex: ['\\mathcal{V}', 'P'],
};

/** Lays a sum of integrals out, with a note of how many terms were left out. */
export function integralPieces(integrals: readonly IntegralTex[], omitted: number): string[] {
  const isDivided = (kind: IntegralKind): boolean =>
    integrals.some(({ region }) => region.kind === kind && region.subdomain !== 0);
  const pieces = integrals.flatMap((integral, k) =>
    piecesOf(integral, k === 0, isDivided(integral.region.kind)),
  );
  if (omitted > 0) pieces.push(`{}+ \\cdots\\ \\text{(${omitted} more term${omitted === 1 ? '' : 's'})}`);
  return pieces.length > 0 ? pieces : ['0'];
}

function piecesOf(integral: IntegralTex, isFirst: boolean, isDivided: boolean): string[] {
  const { weight, region, affixes } = integral;
  const terms = integral.terms.map((term) => {
    const [sign, tex] = splitSign(term.tex);
    return { ...term, sign, tex };
  });
  const isSingle = terms.length === 1;
  const [domain, differential] = NOTATION[region.kind];
  const number = region.subdomain === 'everywhere' || !isDivided ? '' : `_{${region.subdomain}}`;
  const factor = Math.abs(weight) === 1 ? '' : numberTex(Math.abs(weight)).text;
  const size = terms.some(({ tex }) => isTall(tex.text)) ? '\\bigg' : '\\big';
  const brackets = affixes.length > 0 || isSingle ? affixes : [['', ''] as const];
  const before = brackets.reduce((text, [prefix], k) => `${prefix}${k === 0 ? `${size}l(` : ''}${text}`, '');
  const after = brackets.reduce((text, [, suffix], k) => `${text}${k === 0 ? `${size}r)` : ''}${suffix}`, '');
  const opening = `${factor}\\int_{${domain}${number}} ${before}`;
  const closing = `${after}\\,\\mathrm{d}${differential}`;
  // The sign of the first term goes outside when every term has it.
  const outerSign = terms.every(({ sign }) => sign < 0) && (isSingle || weight < 0) ? -1 : 1;
  const lead = signText(Math.sign(weight) * outerSign, isFirst);
  return terms.map(({ sign, tex, span }, k) => {
    const text = within(isSingle && affixes.length > 0 ? LEVEL.sum : LEVEL.dot, tex);
    if (isSingle) return lead + tagged(opening + text + closing, span);
    const term = signText(sign * outerSign, k === 0) + tagged(text, span);
    return (k === 0 ? lead + opening : '') + term + (k === terms.length - 1 ? closing : '');
  });
}

/** The empty group makes a sign at the start of a piece a binary one. */
function signText(sign: number, isFirst: boolean): string {
  if (isFirst) return sign < 0 ? '-' : '';
  return sign < 0 ? '{}- ' : '{}+ ';
}
