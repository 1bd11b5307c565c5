import type { Dialect } from '../../diagnostics/diagnostic';
import { degreeOffset, FAMILIES, spellingsOf } from '../../elements/families';
import { QUADRATURE } from '../dialects/familyNames';
import { DIFFERENCES } from './differences';
import type { HelpEntry } from './entry';

const QUADRATURE_ENTRY: HelpEntry = {
  name: QUADRATURE,
  topic: 'Element families',
  kind: 'family',
  signature: `"${QUADRATURE}"`,
  summary: 'Values at the points of a quadrature rule of this degree. It has no derivatives.',
  example: `element = FiniteElement("${QUADRATURE}", "triangle", 2)`,
};

/** An entry for each family of a dialect, under its full name, with every spelling as its signature. */
export function familyEntries(dialect: Dialect): HelpEntry[] {
  const entries = FAMILIES.flatMap((family): HelpEntry[] => {
    const { name, summary, cells, countsFromZero } = family;
    const names = spellingsOf(family, dialect).map((spelling) => `"${spelling}"`);
    if (names.length === 0) return [];
    const cell = cells.includes('triangle') ? 'triangle' : cells[0];
    const lowest = family.lowestDegree(cell) - degreeOffset(name, dialect);
    return [
      {
        name,
        topic: 'Element families',
        kind: 'family',
        signature: names.join(', '),
        summary: countsFromZero ? `${summary} The lowest has degree ${lowest}.` : summary,
        example: `element = FiniteElement(${names[0]}, "${cell}", ${lowest})`,
        difference: countsFromZero && DIFFERENCES.degree,
      },
    ];
  });
  return dialect === 'ufl' ? [...entries, QUADRATURE_ENTRY] : entries;
}
