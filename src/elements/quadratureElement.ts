import { collapsedRule, MAX_POINTS_PER_AXIS } from '../cells/quadrature';
import { cellDimension, type SimplexName } from '../cells/referenceCell';
import { quadratureHasNoBasis, quadraturePointsOutOfRange } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { SimpleElement } from './element';
import { pointValues } from './functionals';
import { simpleElement } from './simpleElement';

const POINT_LIMITS = { interval: MAX_POINTS_PER_AXIS, triangle: MAX_POINTS_PER_AXIS, tetrahedron: 20 };

/** Values at the points of a collapsed Gauss-Jacobi rule, with no function in between. */
export function quadratureElement(cell: SimplexName, pointsPerAxis: number): SimpleElement {
  if (!Number.isInteger(pointsPerAxis) || pointsPerAxis < 1 || pointsPerAxis > POINT_LIMITS[cell])
    fail(quadraturePointsOutOfRange(pointsPerAxis, cell, POINT_LIMITS[cell]));
  const d = cellDimension(cell);
  const rule = collapsedRule(d, pointsPerAxis);
  const grid = Array(d).fill(pointsPerAxis).join('x');
  return simpleElement({
    spec: { kind: 'quadrature', cell, pointsPerAxis },
    signature: `Quadrature element with ${rule.points.length} quadrature point(s) (${grid}) on a ${cell}`,
    cell,
    degree: 0,
    mapping: 'identity',
    sobolevSpace: 'L2',
    rule,
    dofsPerEntity: (dimension) => (dimension === d ? rule.points.length : 0),
    functionals: () => pointValues(cell, d, rule.points),
    basis: () => fail(quadratureHasNoBasis()),
  });
}
