import { cellDimension, SIMPLEX_NAMES, type SimplexName } from '../cells/referenceCell';
import type { FamilyName } from './element';
import { brezziDouglasFortinMarini } from './families/brezziDouglasFortinMarini';
import { brezziDouglasMarini } from './families/brezziDouglasMarini';
import { bubble } from './families/bubble';
import { crouzeixRaviart } from './families/crouzeixRaviart';
import { discontinuousLagrange } from './families/discontinuousLagrange';
import type { Family } from './families/family';
import { lagrange } from './families/lagrange';
import { nedelec } from './families/nedelec';
import { nedelecSecondKind } from './families/nedelecSecondKind';
import { raviartThomas } from './families/raviartThomas';

export const FAMILIES: Readonly<Record<FamilyName, Family>> = {
  Lagrange: lagrange,
  'Discontinuous Lagrange': discontinuousLagrange,
  'Crouzeix-Raviart': crouzeixRaviart,
  'Raviart-Thomas': raviartThomas,
  'Brezzi-Douglas-Marini': brezziDouglasMarini,
  'Brezzi-Douglas-Fortin-Marini': brezziDouglasFortinMarini,
  Nedelec: nedelec,
  'Nedelec 2nd kind H(curl)': nedelecSecondKind,
  Bubble: bubble,
};

export const FAMILY_NAMES = Object.keys(FAMILIES) as readonly FamilyName[];

/** Beyond these degrees equispaced points cost too many digits, or a basis takes too long to build. */
const SCALAR_DEGREE_LIMITS = { interval: 20, triangle: 20, tetrahedron: 15 };
const VECTOR_DEGREE_LIMITS = { interval: 0, triangle: 12, tetrahedron: 8 };

export function familyCells(family: FamilyName): readonly SimplexName[] {
  return FAMILIES[family].mapping === 'identity' ? SIMPLEX_NAMES : SIMPLEX_NAMES.slice(1);
}

/** The lowest polynomial degree, so 1 for Raviart-Thomas and Nedelec whatever a dialect calls it. */
export function lowestDegree(family: FamilyName, cell: SimplexName): number {
  return FAMILIES[family].lowestDegree(cellDimension(cell));
}

export function highestDegree(family: FamilyName, cell: SimplexName): number {
  const { highestDegree, mapping } = FAMILIES[family];
  return highestDegree ?? (mapping === 'identity' ? SCALAR_DEGREE_LIMITS : VECTOR_DEGREE_LIMITS)[cell];
}
