import { cellDimension, SIMPLEX_NAMES, type SimplexName } from '../../cells/referenceCell';
import type { Functional, Mapping, SobolevSpace } from '../element';
import type { WeightFunctions } from '../functionals';
import { completeSpace, dualBasis, type PolynomialSpace } from '../polynomialSpace';

/** Ciarlet's definition of an element, for each cell and polynomial degree k: a space and functionals on it. */
export interface Family {
  readonly mapping: Mapping;
  readonly sobolevSpace: SobolevSpace;
  /** The lowest and the highest degree, where mathematics sets one, on the simplex of dimension d. */
  lowestDegree(d: number): number;
  readonly highestDegree?: number;
  /** How many functionals each entity of dimension e has, on the simplex of dimension d. */
  dofsPerEntity(e: number, d: number, k: number): number;
  space(d: number, k: number): PolynomialSpace;
  /** Functionals that vanish on the element's space, if that is only a part of `space`. */
  constraints?(cell: SimplexName, k: number): Functional[];
  /** By the dimension of their entity, then by entity. */
  functionals(cell: SimplexName, k: number): Functional[];
}

export function vectorPolynomials(d: number, k: number): PolynomialSpace {
  return completeSpace(d, k, d);
}

/** The basis of an element of the family that is dual to its functionals. */
export function nodalBasis(
  family: Family,
  cell: SimplexName,
  k: number,
  functionals: readonly Functional[],
): PolynomialSpace {
  return dualBasis(family.space(cellDimension(cell), k), functionals, family.constraints?.(cell, k));
}

/** The basis of one family, for another to take moments against. It is empty below the lowest degree. */
export function weightsFrom(family: Family, d: number, k: number): WeightFunctions {
  if (k < family.lowestDegree(d)) return { space: vectorPolynomials(d, -1), peaks: [] };
  const cell = SIMPLEX_NAMES[d - 1];
  const functionals = family.functionals(cell, k);
  return { space: nodalBasis(family, cell, k, functionals), peaks: functionals };
}
