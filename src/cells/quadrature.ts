import { BoundedCache } from '../common/boundedCache';
import { tooManyQuadraturePoints } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import { gaussJacobi } from './jacobi';
import { cellDimension, entityShape, isSimplex, type Polytope } from './polytope';
import { publishedRule } from './publishedRules';
import type { QuadratureRule } from './quadratureRule';

export const MAX_POINTS_PER_AXIS = 64;

const POINT_RULE: QuadratureRule = {
  name: 'point evaluation',
  degree: 2 * MAX_POINTS_PER_AXIS - 1,
  points: [[]],
  weights: [1],
};
const rules = new BoundedCache<QuadratureRule>(64);

/** A rule with few points and positive weights that is exact to `degree`: in total on a simplex, and in each variable on a box. */
export function quadratureRule(shape: Polytope, degree: number): QuadratureRule {
  const exactTo = Math.max(1, Math.ceil(degree));
  const published = (): QuadratureRule | undefined =>
    isSimplex(shape) ? publishedRule(cellDimension(shape), exactTo) : undefined;
  return rules.get(
    `${shape} to degree ${exactTo}`,
    () => published() ?? gaussRule(shape, Math.ceil((exactTo + 1) / 2)),
  );
}

/** A product of Gauss rules, which for a simplex is collapsed onto it. The last axis runs fastest. */
export function gaussRule(shape: Polytope, pointsPerAxis: number): QuadratureRule {
  if (shape === 'point') return POINT_RULE;
  if (pointsPerAxis > MAX_POINTS_PER_AXIS) fail(tooManyQuadraturePoints(pointsPerAxis, MAX_POINTS_PER_AXIS));
  return rules.get(`${shape} by ${pointsPerAxis}`, () => {
    // A box is a prism over the one below it. A simplex is a cone, whose section at height z is scaled by 1 − z.
    const dimension = cellDimension(shape);
    const isCone = isSimplex(shape);
    const base = gaussRule(entityShape(shape, dimension - 1), pointsPerAxis);
    const heights = gaussJacobi(isCone ? dimension - 1 : 0, pointsPerAxis);
    const grid = Array(dimension).fill(pointsPerAxis).join('×');
    return {
      name:
        dimension === 1
          ? `Gauss-Legendre, ${pointsPerAxis} point${pointsPerAxis === 1 ? '' : 's'}`
          : `${isCone ? 'collapsed Gauss-Jacobi' : 'Gauss-Legendre'}, ${grid}`,
      degree: 2 * pointsPerAxis - 1,
      points: base.points.flatMap((below) =>
        heights.map(({ point: z }) => [...below.map((x) => (isCone ? x * (1 - z) : x)), z]),
      ),
      weights: base.weights.flatMap((below) => heights.map(({ weight }) => below * weight)),
    };
  });
}
