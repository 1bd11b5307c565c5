/**
 * A field gives values only, so a derivative dof is taken of its Lagrange interpolant on the cell. That is exact for
 * polynomials of `EXTRA_DEGREES` more than the element has, and otherwise well within the element's own error.
 */
import { createElement } from './createElement';
import type { SimpleElement } from './element';

const EXTRA_DEGREES = 2;
const HIGHEST_DEGREE = { box: 9, simplex: 14 };

/** The scalar element in which a field is interpolated before it is differentiated. */
export function samplingElement({ cell, degree, domain }: SimpleElement): SimpleElement {
  const highest = cell === 'hexahedron' ? HIGHEST_DEGREE.box : HIGHEST_DEGREE.simplex;
  const spec = {
    kind: 'family',
    family: 'Discontinuous Lagrange',
    cell,
    degree: Math.min(degree + EXTRA_DEGREES, highest),
  } as const;
  return createElement(spec, domain) as SimpleElement;
}
