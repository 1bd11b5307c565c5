import type { Dialect } from '../../diagnostics/diagnostic';
import { degreeOffset, type Family, FAMILY_SPELLINGS } from '../dialects/familyNames';
import { DIFFERENCES } from './differences';
import type { HelpEntry } from './entry';

/** What each family is, and the polynomial degree of its example. */
const FAMILIES: Record<Family, readonly [string, number]> = {
  Lagrange: ['Continuous scalar polynomials, from degree 1. The dofs are values at equispaced points.', 1],
  'Discontinuous Lagrange': [
    'Scalar polynomials on each cell, from degree 0, with no continuity between cells.',
    0,
  ],
  'Crouzeix-Raviart': ['Linear functions that are continuous only at the midpoints of facets.', 1],
  'Raviart-Thomas': ['Vector fields in H(div): the normal component is continuous.', 1],
  'Brezzi-Douglas-Marini': [
    'All vector polynomials of a degree, from 1, with a continuous normal component.',
    1,
  ],
  'Brezzi-Douglas-Fortin-Marini': [
    'The fields of Brezzi-Douglas-Marini whose normal component is one degree lower on each facet.',
    2,
  ],
  Nedelec: ['Vector fields in H(curl), of the first kind: the tangential component is continuous.', 1],
  'Nedelec 2nd kind H(curl)': [
    'All vector polynomials of a degree, from 1, with a continuous tangential component.',
    1,
  ],
  Bubble: [
    'Polynomials that vanish on the boundary of the cell. The lowest degree is the dimension plus one.',
    3,
  ],
  Quadrature: ['Values at the points of a quadrature rule of this degree. It has no derivatives.', 2],
};

/** An entry for each family of a dialect, under its full name, with every spelling as its signature. */
export function familyEntries(dialect: Dialect): HelpEntry[] {
  const spellings = [...FAMILY_SPELLINGS[dialect]];
  return [...new Set(FAMILY_SPELLINGS[dialect].values())].map((family) => {
    const names = spellings.filter(([, each]) => each === family).map(([name]) => `"${name}"`);
    const [summary, degree] = FAMILIES[family];
    const offset = degreeOffset(family, dialect);
    const differs = degreeOffset(family, 'form') !== degreeOffset(family, 'ufl');
    return {
      name: family,
      topic: 'Element families',
      kind: 'family',
      signature: names.join(', '),
      summary: differs ? `${summary} The lowest has degree ${1 - offset}.` : summary,
      example: `element = FiniteElement(${names[0]}, "triangle", ${degree - offset})`,
      difference: differs ? DIFFERENCES.degree : undefined,
    };
  });
}
