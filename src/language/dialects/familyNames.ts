import type { Dialect } from '../../diagnostics/diagnostic';
import type { FamilyName } from '../../elements/element';

export type Family = FamilyName | 'Quadrature';

type Spellings = Partial<Record<Family, readonly string[]>>;

const CLASSIC: Spellings = {
  Lagrange: ['Lagrange', 'CG'],
  'Discontinuous Lagrange': ['Discontinuous Lagrange', 'DG'],
  'Crouzeix-Raviart': ['Crouzeix-Raviart', 'CR'],
  'Raviart-Thomas': ['Raviart-Thomas', 'RT'],
  'Brezzi-Douglas-Marini': ['Brezzi-Douglas-Marini', 'BDM'],
  'Brezzi-Douglas-Fortin-Marini': ['Brezzi-Douglas-Fortin-Marini', 'BDFM'],
  Nedelec: ['Nedelec'],
};

const ADDED_BY_UFL: Spellings = {
  Lagrange: ['P'],
  'Discontinuous Lagrange': ['DP'],
  'Raviart-Thomas': ['RTF', 'N1div', 'N1F'],
  'Brezzi-Douglas-Marini': ['BDMF', 'N2div', 'N2F'],
  Nedelec: ['N1curl', 'Nedelec 1st kind H(curl)', 'N1E', 'RTE'],
  'Nedelec 2nd kind H(curl)': ['N2curl', 'Nedelec 2nd kind H(curl)', 'N2E', 'BDME'],
  Bubble: ['Bubble', 'B'],
  Quadrature: ['Quadrature'],
};

function byName(...tables: Spellings[]): ReadonlyMap<string, Family> {
  const entries = tables.flatMap((table) => Object.entries(table));
  return new Map(entries.flatMap(([family, names]) => names.map((name) => [name, family as Family])));
}

/** Each name that a dialect has for a family. */
export const FAMILY_SPELLINGS: Record<Dialect, ReadonlyMap<string, Family>> = {
  form: byName(CLASSIC),
  ufl: byName(CLASSIC, ADDED_BY_UFL),
};

/** What is added to the degree in the source to give that of the polynomials. */
export function degreeOffset(family: Family, dialect: Dialect): number {
  return dialect === 'form' && (family === 'Raviart-Thomas' || family === 'Nedelec') ? 1 : 0;
}
