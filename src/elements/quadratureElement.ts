import { gaussRule, MAX_POINTS_PER_AXIS } from '../cells/quadrature';
import { cellDimension, type CellName, referenceCell } from '../cells/referenceCell';
import { quadratureHasNoBasis, quadraturePointsOutOfRange } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { SimpleElement } from './element';
import { pointValues } from './functionals';
import { simpleElement } from './simpleElement';

/** By the dimension of the cell. */
const POINT_LIMITS = [1, MAX_POINTS_PER_AXIS, MAX_POINTS_PER_AXIS, 20];

/** Values at the points of a product of Gauss rules, with no function in between. */
export function quadratureElement(cell: CellName, pointsPerAxis: number): SimpleElement {
  const d = cellDimension(cell);
  if (!Number.isInteger(pointsPerAxis) || pointsPerAxis < 1 || pointsPerAxis > POINT_LIMITS[d])
    fail(quadraturePointsOutOfRange(pointsPerAxis, cell, POINT_LIMITS[d]));
  const rule = gaussRule(cell, pointsPerAxis);
  const grid = Array(d).fill(pointsPerAxis).join('x');
  return simpleElement({
    spec: { kind: 'quadrature', cell, pointsPerAxis },
    signature: `Quadrature element with ${rule.points.length} quadrature point(s) (${grid}) on a ${cell}`,
    referenceCell: referenceCell(cell),
    degree: 0,
    mapping: 'identity',
    sobolevSpace: 'L2',
    rule,
    dofsPerEntity: (dimension) => (dimension === d ? rule.points.length : 0),
    functionals: () => pointValues(referenceCell(cell), d, rule.points),
    space: () => fail(quadratureHasNoBasis()),
  });
}
