/** The derivatives of a field that gives values only: those of its interpolant in the sampling element. */
import type { Point } from '../cells/referenceCell';
import { lazy } from '../common/lazy';
import { range } from '../common/shape';
import type { SimpleElement } from '../elements/element';
import { samplingElement } from '../elements/samplingElement';
import type { CellGeometry } from './cellGeometry';
import { mappedBasis } from './mappedBasis';

/** The derivatives that a dof needs: by its points, component, then direction. `valueAt` gives the field at a numbered point. */
export type DerivativeSampler = (
  cell: CellGeometry,
  dof: number,
  valueAt: (point: number) => readonly number[],
) => number[];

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
