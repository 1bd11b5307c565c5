import { cellDimension, type CellName, type Polytope } from '../../cells/polytope';
import { type ReferenceCell, referenceCell } from '../../cells/referenceCell';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { ElementTraits, Functional, Mapping, SobolevSpace } from '../element';
import type { WeightFunctions } from '../functionals';
import { completeSpace, dualBasis, type PolynomialSpace } from '../polynomialSpace';

/** All that is known of a family of elements: its names and facts, and Ciarlet's definition for each cell and degree k. */
export interface Family extends ElementTraits {
  /** As in signatures. */
  readonly name: string;
  /** For readers, if that differs. */
  readonly title?: string;
  /** Short, for mathematics: the RT of RT₂. */
  readonly symbol: string;
  /** What sources call it. UFL also takes the names of `.form` files. */
  readonly spellings: Partial<Record<Dialect, readonly string[]>>;
  /** The family whose names also mean this one, on the cells where that does not exist. */
  readonly standsFor?: string;
  /** Set if `.form` files count its degree from 0, and so one lower than UFL. */
  readonly countsFromZero?: { readonly symbol?: string };
  /** Where it comes in lists. Those without a position come last. */
  readonly position?: number;
  /** One or two sentences of help. */
  readonly summary: string;
  /** The paper that defines it. */
  readonly source: string;

  readonly cells: readonly CellName[];
  readonly mapping: Mapping;
  readonly sobolevSpace: SobolevSpace;
  /** Set if its dofs are values on the equispaced lattice, which a variant may move. */
  readonly hasPointVariants?: boolean;
  lowestDegree(cell: CellName): number;
  /** Where mathematics sets one. */
  readonly highestDegree?: number;
  spaceLatex(cell: CellName, k: number): string;

  /** How many functionals each entity of a shape has. */
  dofsPerEntity(entity: Polytope, cell: CellName, k: number): number;
  space(cell: CellName, k: number): PolynomialSpace;
  /** Functionals that vanish on the element's space, if that is only a part of `space`. */
  constraints?(cell: ReferenceCell, k: number): Functional[];
  /** By the dimension of their entity, then by entity. */
  functionals(cell: ReferenceCell, k: number): Functional[];
}

export function vectorPolynomials(cell: Polytope, k: number): PolynomialSpace {
  return completeSpace(cell, k, cellDimension(cell));
}

/** 𝒫ₖ, or with a cell its vectors. */
export function polynomialsLatex(k: number, vectorsOn?: CellName): string {
  return `\\mathcal P_{${k}}${vectorsOn ? `^{${cellDimension(vectorsOn)}}` : ''}`;
}

/** The basis of one family, for another to take moments against. It is empty below the lowest degree. */
export function weightsFrom(family: Family, shape: CellName, k: number): WeightFunctions {
  if (k < family.lowestDegree(shape)) return { space: vectorPolynomials(shape, -1), peaks: [] };
  const cell = referenceCell(shape);
  const functionals = family.functionals(cell, k);
  return {
    space: dualBasis(family.space(shape, k), functionals, family.constraints?.(cell, k)),
    peaks: functionals,
  };
}

/** Q₂,₁ × Q₁,₂ and the like: each component has one degree along its own axis, and another across. */
export function anisotropicLatex(dimension: number, along: number, across: number): string {
  const axes = [...Array(dimension).keys()];
  return axes
    .map((c) => `\\mathcal Q_{${axes.map((axis) => (axis === c ? along : across))}}`)
    .join(' \\times ');
}
