import type { SimplexName } from '../../cells/referenceCell';
import type { FamilyName } from '../element';
import { FAMILY_NAMES, familyCells, highestDegree, lowestDegree } from '../families';

export interface DegreeRange {
  readonly family: FamilyName;
  readonly cell: SimplexName;
  readonly lowest: number;
  readonly highest: number;
}

/** The polynomial degrees of each family, on each cell on which it exists. */
export function degreeRanges(): DegreeRange[] {
  return FAMILY_NAMES.flatMap((family) =>
    familyCells(family).map((cell) => ({
      family,
      cell,
      lowest: lowestDegree(family, cell),
      highest: highestDegree(family, cell),
    })),
  );
}
