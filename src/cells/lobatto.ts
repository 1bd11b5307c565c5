/** Points that crowd towards the boundary, where equispaced ones make interpolation of high degree unstable. */
import { range } from '../common/shape';
import { isSimplex, type Point, type Polytope } from './polytope';

/** The k + 1 Gauss-Lobatto points of [0, 1]: its ends, and the extrema of Legendre's polynomial of degree k. */
export function lobattoPoints(degree: number): number[] {
  return range(degree + 1).map((i) => {
    // Newton's method on x Pₖ − Pₖ₋₁, which is a multiple of (1 − x²) Pₖ′ and has the derivative (k + 1) Pₖ.
    let x = -Math.cos((Math.PI * i) / degree);
    for (let step = 1; Math.abs(step) > 1e-15; x -= step) {
      let [value, previous] = [x, 1];
      for (let n = 2; n <= degree; n++)
        [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
      step = (x * value - previous) / ((degree + 1) * value);
    }
    return (1 + x) / 2;
  });
}

/**
 * Moves a point of the equispaced lattice of a degree. On a box each coordinate goes to its Lobatto point. On a simplex
 * each edge moves its own points so, and the moves are blended into the interior (Warburton, 2006).
 */
export function lobattoWarp(shape: Polytope, degree: number): (point: Point) => Point {
  const targets = lobattoPoints(degree);
  if (!isSimplex(shape) || shape === 'interval')
    return (point) => point.map((x) => targets[Math.round(x * degree)]);
  const nodes = range(degree + 1);
  const shift = (r: number): number =>
    nodes.reduce(
      (sum, i) =>
        sum +
        nodes.reduce(
          (term, j) => (j === i ? term : (term * (r * degree - j)) / (i - j)),
          targets[i] - i / degree,
        ),
      0,
    );
  return (point) => {
    const barycentric = [point.reduce((rest, x) => rest - x, 1), ...point];
    const moved = (own: number, vertex: number): number =>
      barycentric.reduce((sum, other, otherVertex) => {
        const r = (1 + own - other) / 2;
        return otherVertex === vertex || own * other < 1e-12
          ? sum
          : sum + (own * other * shift(r)) / (r * (1 - r));
      }, own);
    return barycentric.map(moved).slice(1);
  };
}
