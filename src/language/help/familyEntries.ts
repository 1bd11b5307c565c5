import type { Dialect } from '../../diagnostics/diagnostic';
import { degreeOffset, FAMILIES, spellingsOf } from '../../elements/families';
import { BROKEN_RAVIART_THOMAS, DERIVED_FAMILIES, QUADRATURE } from '../dialects/familyNames';
import { DIFFERENCES } from './differences';
import type { HelpEntry } from './entry';

function derived(name: string, summary: string, parameters: string): HelpEntry {
  const signature = (DERIVED_FAMILIES.get(name) ?? []).map((spelling) => `"${spelling}"`).join(', ');
  return {
    name,
    topic: 'Element families',
    kind: 'family',
    signature,
    summary,
    example: `element = FiniteElement("${name}", ${parameters})`,
  };
}

const DERIVED_ENTRIES = [
  derived(
    QUADRATURE,
    'Values at the points of a quadrature rule of this degree. It has no derivatives.',
    '"triangle", 2',
  ),
  derived(BROKEN_RAVIART_THOMAS, 'Raviart-Thomas fields with no continuity between cells.', '"triangle", 1'),
  derived(
    'P Lambda',
    'Differential forms with full polynomials. By `form_degree`: Lagrange, Nedelec of the second kind, in space BDM, and last DG.',
    '"tetrahedron", 1, form_degree=2',
  ),
  derived(
    'P- Lambda',
    'Differential forms with trimmed polynomials. By `form_degree`: Lagrange, Nedelec, in space Raviart-Thomas, and last DG of one degree less.',
    '"tetrahedron", 1, form_degree=1',
  ),
  derived(
    'Q- Lambda',
    'The trimmed differential forms of quadrilaterals and hexahedra. By `form_degree`: Q, RTCE or NCE, in space NCF, and last DQ of one degree less.',
    '"hexahedron", 1, form_degree=1',
  ),
];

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
  return dialect === 'ufl' ? [...entries, ...DERIVED_ENTRIES] : entries;
}
