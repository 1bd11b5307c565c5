import { latticeIndices } from '../../cells/lattice';
import { cellDimension, type Polytope } from '../../cells/polytope';
import { BoundedCache } from '../../common/boundedCache';
import { factorial } from '../../common/numbers';
import { range } from '../../common/shape';
import { rowProduct } from '../matrix';
import { tabulatePolynomials } from '../polynomials';
import type { PolynomialSpace } from '../polynomialSpace';
import { asFraction, type Estimate, numberLatex } from './numberLatex';

interface Term {
  /** Of each variable. */
  readonly powers: readonly number[];
  readonly coefficient: Estimate;
}

/** A scalar polynomial in monomials, by rising degree. */
export interface Expansion {
  readonly terms: readonly Term[];
  /** There are further terms, too many to show. */
  readonly cutShort: boolean;
}

export const COORDINATES = ['x', 'y', 'z'];

const MOST_TERMS = 90;

const derivativesAtOrigin = new BoundedCache<Float64Array>(1000);

/**
 * Each component of the first function of a space, in monomials. By Taylor's formula the coefficient of xᵅ is
 * Dᵅf(0)/α!, and the orthonormal polynomials give those derivatives without any ill-conditioned solve.
 */
export function expand({ shape, degree, valueSize, basis: [row] }: PolynomialSpace): Expansion[] {
  const origin = Array<number>(cellDimension(shape)).fill(0);
  // What the solve for the basis leaves in the row, relative to its size.
  const noise = 4e-15 * 1.35 ** degree * Math.sqrt(rowProduct(row, row));
  const components = Array.from({ length: valueSize }, (): Term[] => []);
  for (const powers of monomialsUpTo(shape, degree)) {
    if (components.every((terms) => terms.length > MOST_TERMS)) break;
    const derivatives = derivativesAtOrigin.get(
      `${shape} ${degree} ${powers}`,
      () => tabulatePolynomials(shape, degree, powers, [origin])[0],
    );
    const factorials = powers.reduce((product, power) => product * factorial(power), 1);
    const error = (noise * Math.sqrt(rowProduct(derivatives, derivatives))) / factorials;
    components.forEach((terms, component) => {
      const value = rowProduct(derivatives, row, component * derivatives.length) / factorials;
      if (Math.abs(value) > error) terms.push({ powers, coefficient: { value, error } });
    });
  }
  return components.map((terms) => ({
    terms: terms.slice(0, MOST_TERMS),
    cutShort: terms.length > MOST_TERMS,
  }));
}

/** Whether every coefficient shows as a fraction, with nothing rounded. */
function isExact({ terms }: Expansion): boolean {
  return terms.every(({ coefficient }) => asFraction(coefficient));
}

export function expansionLatex({ terms, cutShort }: Expansion, variables = COORDINATES): string {
  const signed = terms.map(({ powers, coefficient: { value, error } }) => {
    const monomial = powers
      .map((n, k) => (n === 0 ? '' : n === 1 ? variables[k] : `${variables[k]}^{${n}}`))
      .join('');
    const size = numberLatex({ value: Math.abs(value), error });
    const factor = size === '1' && monomial ? '' : size.includes('^') ? `${size}\\,` : size;
    return `${value < 0 ? '-' : '+'} ${factor}${monomial}`;
  });
  const sum = signed.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
  return cutShort ? `${sum} + \\cdots` : sum || '0';
}

/** A square root as a factor, which is nothing for 1. */
export function rootLatex(square: number): string {
  const isWhole = (x: number): boolean => Math.abs(x - Math.round(x)) < 1e-12 * x;
  const number = (value: number): string => numberLatex({ value, error: 1e-13 * value });
  const root = Math.sqrt(square);
  if (isWhole(root) || isWhole(1 / root)) return number(root) === '1' ? '' : number(root);
  return isWhole(1 / square) ? `\\tfrac{1}{\\sqrt{${number(1 / square)}}}` : `\\sqrt{${number(square)}}`;
}

/** The components of a function, as a common factor times some polynomials. */
export interface Factored {
  readonly factor: string;
  readonly entries: readonly string[];
  readonly mostTerms: number;
  /** No coefficient is rounded. */
  readonly exact: boolean;
}

/**
 * The first function of a space. The slanted facets bring in √2 and √3, so a root is taken out if that leaves
 * fractions. `square` is that of a root to try first.
 */
export function factoredLatex(space: PolynomialSpace, variables = COORDINATES, square = 1): Factored {
  const components = expand(space);
  const over = (root: number): Expansion[] =>
    components.map(({ terms, cutShort }) => ({
      cutShort,
      terms: terms.map(({ powers, coefficient: { value, error } }) => ({
        powers,
        coefficient: { value: value / root, error: error / root },
      })),
    }));
  const found = [1, square, 2, 3].find((each) => over(Math.sqrt(each)).every(isExact));
  return {
    factor: rootLatex(found ?? 1),
    entries: over(Math.sqrt(found ?? 1)).map((component) => expansionLatex(component, variables)),
    mostTerms: Math.max(...components.map(({ terms }) => terms.length)),
    exact: found !== undefined,
  };
}

export function timesFactor(factor: string, polynomial: string): string {
  if (!factor || polynomial === '0') return polynomial;
  return polynomial === '1' ? factor : `${factor}\\,(${polynomial})`;
}

export function matrixLatex(entries: readonly string[], columns: number): string {
  const rows = range(entries.length / columns).map((i) =>
    entries.slice(i * columns, (i + 1) * columns).join(' & '),
  );
  return `\\begin{pmatrix} ${rows.join(' \\\\ ')} \\end{pmatrix}`;
}

/** 1, x, y, x², xy, y², … */
function monomialsUpTo(shape: Polytope, degree: number): number[][] {
  const total = (powers: number[]): number => powers.reduce((sum, power) => sum + power, 0);
  return latticeIndices(shape, degree).sort((a, b) => total(a) - total(b) || b[0] - a[0] || b[1] - a[1]);
}
