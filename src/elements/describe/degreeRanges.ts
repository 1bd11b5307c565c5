import type { CellName } from '../../cells/referenceCell';
import { FAMILIES, highestDegree } from '../families';

export interface DegreeRange {
  readonly family: string;
  readonly cell: CellName;
  readonly lowest: number;
  readonly highest: number;
}

/** The degrees of each family, on each cell on which it exists. */
export function degreeRanges(): DegreeRange[] {
  return FAMILIES.flatMap((family) =>
    family.cells.map((cell) => ({
      family: family.name,
      cell,
      lowest: family.lowestDegree(cell),
      highest: highestDegree(family, cell),
    })),
  );
}
