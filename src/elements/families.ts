/** Looks families up, by name and by cell. */
import { CELL_NAMES, type CellName } from '../cells/polytope';
import type { Dialect } from '../diagnostics/diagnostic';
import * as registered from './families/index';
import type { Family } from './families/family';
import { MAPPINGS } from './mapping';

const LAST = Number.MAX_SAFE_INTEGER;

export const FAMILIES: readonly Family[] = Object.values<Family>(registered).sort(
  (a, b) => (a.position ?? LAST) - (b.position ?? LAST),
);

/** Beyond these degrees equispaced points cost too many digits, or a basis takes too long to build. By the rank of the value. */
const DEGREE_LIMITS: Record<CellName, readonly number[]> = {
  interval: [20, 20, 20],
  triangle: [20, 12, 8],
  tetrahedron: [15, 8, 5],
  quadrilateral: [20, 10, 6],
  hexahedron: [9, 5, 3],
};

export function familyNamed(name: string): Family | undefined {
  return FAMILIES.find((family) => family.name === name);
}

/** The family itself, or the one that stands for it on this cell. An interval is a box too, so there Q is Lagrange. */
export function familyOnCell(family: Family, cell: CellName): Family | undefined {
  const related = FAMILIES.filter(
    ({ name, standsFor }) => standsFor === family.name || (cell === 'interval' && name === family.standsFor),
  );
  return [family, ...related].find(({ cells }) => cells.includes(cell));
}

/** The cells on which the name of a family means something. */
export function cellsOfName(family: Family): CellName[] {
  return CELL_NAMES.filter((cell) => familyOnCell(family, cell));
}

export function highestDegree(family: Family, cell: CellName): number {
  return family.highestDegree ?? DEGREE_LIMITS[cell][MAPPINGS[family.mapping].axes.length];
}

/** Each name that a dialect has for a family. */
export function spellingsOf({ spellings }: Family, dialect: Dialect): readonly string[] {
  return [...(spellings.form ?? []), ...((dialect === 'ufl' && spellings.ufl) || [])];
}

/** What is added to the degree in a source to give UFL's. */
export function degreeOffset(name: string, dialect: Dialect): number {
  return dialect === 'form' && familyNamed(name)?.countsFromZero ? 1 : 0;
}
