import { BoundedCache } from '../common/boundedCache';
import { tooManyQuadraturePoints } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import { gaussJacobi } from './jacobi';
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

/** A rule with few points and positive weights that is exact to `degree` on the simplex of `dimension`. */
export function quadratureRule(dimension: number, degree: number): QuadratureRule {
  const exactTo = Math.max(1, Math.ceil(degree));
  return rules.get(
    `${dimension} to degree ${exactTo}`,
    () => publishedRule(dimension, exactTo) ?? collapsedRule(dimension, Math.ceil((exactTo + 1) / 2)),
  );
}

/** A product of Gauss-Jacobi rules on the cube, collapsed onto the simplex. The last axis runs fastest. */
export function collapsedRule(dimension: number, pointsPerAxis: number): QuadratureRule {
  if (dimension === 0) return POINT_RULE;
  if (pointsPerAxis > MAX_POINTS_PER_AXIS) fail(tooManyQuadraturePoints(pointsPerAxis, MAX_POINTS_PER_AXIS));
  return rules.get(`${dimension} by ${pointsPerAxis}`, () => {
    // The simplex is a cone over the one below it, whose section at height z is scaled by 1 − z.
    const base = collapsedRule(dimension - 1, pointsPerAxis);
    const heights = gaussJacobi(dimension - 1, pointsPerAxis);
    return {
      name:
        dimension === 1
          ? `Gauss-Legendre, ${pointsPerAxis} point${pointsPerAxis === 1 ? '' : 's'}`
          : `collapsed Gauss-Jacobi, ${Array(dimension).fill(pointsPerAxis).join('×')}`,
      degree: 2 * pointsPerAxis - 1,
      points: base.points.flatMap((below) =>
        heights.map(({ point: z }) => [...below.map((x) => x * (1 - z)), z]),
      ),
      weights: base.weights.flatMap((below) => heights.map(({ weight }) => below * weight)),
    };
  });
}
