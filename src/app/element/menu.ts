import { CELL_NAMES, factorsOf } from '../../cells/polytope';
import { cellDimension, type CellName } from '../../cells/referenceCell';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { DegreeRange } from '../../elements/describe/degreeRanges';
import type { ElementSpec } from '../../elements/element';
import { degreeShift, familyTitle } from './naming';
import { MENU_FAMILIES, type MenuChoice } from './state';

type MenuFamily = MenuChoice['family'];

const FAMILIES: Partial<Record<MenuFamily, string>> = {
  Lagrange: 'Lagrange',
  Q: 'Q',
  DQ: 'DQ',
  DG: 'Discontinuous Lagrange',
  CR: 'Crouzeix-Raviart',
  RT: 'Raviart-Thomas',
  BDM: 'Brezzi-Douglas-Marini',
  BDFM: 'Brezzi-Douglas-Fortin-Marini',
  N1curl: 'Nedelec',
  N2curl: 'Nedelec 2nd kind H(curl)',
  Bubble: 'Bubble',
};

/** More points than this along each axis of a quadrature element make no picture. */
const MOST_POINTS = 10;

export function menuTitle(family: MenuFamily): string {
  const name = FAMILIES[family];
  return name ? familyTitle(name) : family === 'Enriched' ? 'Lagrange + bubble' : family;
}

/** A degree as the dialect writes it. */
export function writtenDegree(family: MenuFamily, degree: number, dialect: Dialect): number {
  const name = FAMILIES[family];
  return degree - (name ? degreeShift(name, dialect) : 0);
}

/** There are none on a cell on which the family does not exist. */
export function menuDegrees(family: MenuFamily, cell: CellName, ranges: readonly DegreeRange[]): number[] {
  const { lowest, highest } = FAMILIES[family]
    ? (ranges.find((range) => range.family === FAMILIES[family] && range.cell === cell) ?? {
        lowest: 1,
        highest: 0,
      })
    : // At higher degrees, Lagrange elements have bubbles of their own.
      { lowest: 1, highest: family === 'Enriched' ? factorsOf(cell)[0] : MOST_POINTS };
  return Array.from({ length: highest - lowest + 1 }, (_, k) => lowest + k);
}

export function menuCells(family: MenuFamily, ranges: readonly DegreeRange[]): CellName[] {
  return CELL_NAMES.filter((cell) => menuDegrees(family, cell, ranges).length > 0);
}

/** The nearest choice that exists. */
export function fitChoice(choice: MenuChoice, ranges: readonly DegreeRange[]): MenuChoice {
  const cells = menuCells(choice.family, ranges);
  const cell = cells.includes(choice.cell) ? choice.cell : cells[0];
  const degrees = menuDegrees(choice.family, cell, ranges);
  return { ...choice, cell, degree: degrees.findLast((degree) => degree <= choice.degree) ?? degrees[0] };
}

export function specOfChoice({ family, cell, degree, shape }: MenuChoice): ElementSpec {
  const d = cellDimension(cell);
  const of = (name: string, k: number): ElementSpec => ({
    kind: 'family',
    family: name,
    cell,
    degree: k,
  });
  const name = FAMILIES[family];
  const single: ElementSpec = name
    ? of(name, degree)
    : family === 'Enriched'
      ? { kind: 'enriched', parts: [of('Lagrange', degree), of('Bubble', factorsOf(cell)[0] + 1)] }
      : { kind: 'quadrature', cell, pointsPerAxis: degree };
  if (shape === 'single') return single;
  // The rows of a tensor are scalars side by side, or one vector field each.
  const isScalar = !['RT', 'BDM', 'BDFM', 'N1curl', 'N2curl'].includes(family);
  const parts = Array<ElementSpec>(shape === 'tensor' && isScalar ? d * d : d).fill(single);
  return { kind: 'mixed', parts, shape: shape === 'tensor' ? [d, d] : undefined };
}

/** Where the menu starts: at the first simple element of the one that was in view. */
export function choiceLike(spec: ElementSpec | undefined): MenuChoice {
  if (!spec || spec.kind === 'custom')
    return { family: 'Lagrange', cell: 'triangle', degree: 1, shape: 'single' };
  if ('parts' in spec) return choiceLike(spec.parts[0]);
  const { cell } = spec;
  if (spec.kind === 'quadrature')
    return { family: 'Quadrature', cell, degree: Math.min(MOST_POINTS, spec.pointsPerAxis), shape: 'single' };
  const family = MENU_FAMILIES.find((each) => FAMILIES[each] === spec.family) ?? 'Lagrange';
  return { family, cell, degree: spec.degree, shape: 'single' };
}
