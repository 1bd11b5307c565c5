/**
 * A field gives values only, so a derivative dof is taken of its Lagrange interpolant on the cell. That is exact for
 * polynomials of `EXTRA_DEGREES` more than the element has, and otherwise well within the element's own error.
 */
import type { Point } from '../cells/referenceCell';
import { lazy } from '../common/lazy';
import { range } from '../common/shape';
import { createElement } from '../elements/createElement';
import type { SimpleElement } from '../elements/element';
import type { CellGeometry } from './cellGeometry';
import { mappedBasis } from './mappedBasis';

export const EXTRA_DEGREES = 2;
const HIGHEST_DEGREE = { box: 9, simplex: 14 };

/** The derivatives that a dof needs: by its points, component, then direction. `valueAt` gives the field at a numbered point. */
export type DerivativeSampler = (
  cell: CellGeometry,
  dof: number,
  valueAt: (point: number) => readonly number[],
) => number[];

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

/** `numberOf` is told every reference point at which the field will be needed. */
export function derivativeSampler(
  element: SimpleElement,
  numberOf: (point: Point) => number,
): DerivativeSampler {
  const { functionals, valueSize } = element;
  if (!functionals.some(({ physical }) => physical?.derivatives.length)) return () => [];
  const lagrange = samplingElement(element);
  const nodes = lagrange.functionals.map(({ location }) => numberOf(location));
  const evaluators = functionals.map(({ points, physical }) =>
    lazy(() => mappedBasis(lagrange, points, physical?.derivatives.length)),
  );
  return (cell, dof, valueAt) => {
    const values = nodes.map(valueAt);
    // A constant has no derivative, and without it the rounding errors are those of the variation over the cell.
    const byComponent = range(valueSize).map((c) =>
      evaluators[dof]()(
        cell,
        values.map((value) => value[c] - values[0][c]),
      ),
    );
    const directions = byComponent[0].length / functionals[dof].points.length;
    return functionals[dof].points.flatMap((_, p) =>
      byComponent.flatMap((all) => [...all.subarray(p * directions, (p + 1) * directions)]),
    );
  };
}
