/** Ciarlet's definition of an element as a user writes it, in plain data. */
import type { CellName, Entity, Point } from '../../cells/referenceCell';
import type { Mapping } from '../mapping';

/** A sum of monomials, each with a power for every variable. */
export type Polynomial = readonly { readonly powers: readonly number[]; readonly coefficient: number }[];

export type CustomDirection =
  /** The same on every cell, as the axes are. */
  | { readonly kind: 'fixed'; readonly vector: Point }
  | { readonly kind: 'tangent'; readonly entity: Entity; readonly index: number }
  /** Of a facet. */
  | { readonly kind: 'normal'; readonly entity: Entity };

export type CustomDof = { readonly entity: Entity; readonly directions: readonly CustomDirection[] } &
  /** At parameters of the entity, by default its midpoint. The directions pick a component, or are those of the derivatives. */
  (
    | { readonly kind: 'value' | 'derivative'; readonly at?: Point }
    /** The weight is a polynomial in the parameters of the entity. */
    | { readonly kind: 'moment'; readonly weight: Polynomial }
  );

export interface CustomSpec {
  readonly kind: 'custom';
  readonly cell: CellName;
  /** The user's text. */
  readonly name?: string;
  readonly mapping: Mapping;
  /** Of a value: [], [n] or [m, n]. */
  readonly shape: readonly number[];
  /** A basis of the space: by member, then by component, row-major. */
  readonly space: readonly (readonly Polynomial[])[];
  /** As they were written. The element numbers them by the dimension of their entity, then by entity. */
  readonly dofs: readonly CustomDof[];
}

/** Past these a definition is refused, before any work. */
export const CUSTOM_LIMITS = {
  dofs: 300,
  degree: 12,
  /** All polynomials up to the degree of the space, times the components of a value. */
  polynomials: 1000,
  derivativeOrder: 4,
} as const;

export function valueOfPolynomial(polynomial: Polynomial, point: Point): number {
  return polynomial.reduce(
    (sum, { powers, coefficient }) =>
      sum + powers.reduce((product, power, k) => product * point[k] ** power, coefficient),
    0,
  );
}

/** As Python: `1 - 6*x + 6*x**2`, and a tuple for several components. */
export function polynomialText(components: readonly Polynomial[]): string {
  const texts = components.map((polynomial) => {
    const terms = polynomial.map(({ powers, coefficient }) => {
      const variables = powers.flatMap((power, k) =>
        power ? ['xyz'[k] + (power > 1 ? `**${power}` : '')] : [],
      );
      const size = Number(Math.abs(coefficient).toPrecision(6));
      return (
        (coefficient < 0 ? '- ' : '+ ') +
        [...(size === 1 && variables.length ? [] : [size]), ...variables].join('*')
      );
    });
    return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
  });
  return texts.length === 1 ? texts[0] : `(${texts.join(', ')})`;
}
