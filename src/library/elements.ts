import { CELL_NAMES, cellDimension } from '../cells/referenceCell';
import { wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import { createElement, MAX_ELEMENT_DIMENSION } from '../elements/createElement';
import { degreeOffset } from '../elements/families';
import { FAMILY_SPELLINGS } from '../language/dialects/familyNames';
import { type Cell, checkedElement, choose, type FiniteElement as Element } from './values';

export type FiniteElement = Element;

/** As in a `.form` file, the degrees of Raviart-Thomas and Nedelec elements count from 0. */
export function FiniteElement(family: string, cell: Cell, degree: number): Element {
  const spellings = FAMILY_SPELLINGS.form;
  const name = spellings.get(choose('element family', family, [...spellings.keys()])) as string;
  if (typeof degree !== 'number') fail(wrongInput('The degree', 'a number'));
  return createElement({
    kind: 'family',
    family: name,
    cell: checkedCell(cell),
    degree: degree + degreeOffset(name, 'form'),
  });
}

/** It has as many components as the cell has dimensions, unless `size` is given. */
export function VectorElement(family: string, cell: Cell, degree: number, size?: number): Element {
  return repeated(FiniteElement(family, cell, degree), size);
}

export function MixedElement(elements: readonly Element[]): Element {
  if (!Array.isArray(elements) || elements.length === 0)
    fail(wrongInput('The parts', 'an array of elements'));
  const parts = elements.map((element) => checkedElement(element).spec);
  return createElement({ kind: 'mixed', parts, separate: true });
}

export function QuadratureElement(cell: Cell, pointsPerAxis: number): Element {
  return createElement({ kind: 'quadrature', cell: checkedCell(cell), pointsPerAxis });
}

export function VectorQuadratureElement(cell: Cell, pointsPerAxis: number, size?: number): Element {
  return repeated(QuadratureElement(cell, pointsPerAxis), size);
}

export function checkedCell(cell: Cell): Cell {
  return choose('cell', cell, CELL_NAMES);
}

function repeated(element: Element, size = cellDimension(element.cell)): Element {
  if (!Number.isInteger(size) || size < 1 || size > MAX_ELEMENT_DIMENSION) {
    fail(wrongInput('The number of components', `a whole number from 1 to ${MAX_ELEMENT_DIMENSION}`));
  }
  return createElement({
    kind: 'mixed',
    parts: Array.from({ length: size }, () => checkedElement(element).spec),
  });
}
