/**
 * Dubiner's orthonormal polynomials on the reference simplex, ψₙ = Πₖ sₖ^nₖ P_nₖ^(αₖ,0)(2xₖ/sₖ − 1) up to scale, with
 * sₖ = 1 − Σ_{j>k} xⱼ and αₖ = k + 2 Σ_{j<k} nⱼ. On a box they are products of those on an interval, which are
 * Legendre's. They are in order of degree, so those of a lower degree come first.
 */
import { jacobiRecurrence } from '../cells/jacobi';
import { latticeIndices } from '../cells/lattice';
import { factorDegrees, isSimplex, type Point, type Polytope, simplexOf } from '../cells/polytope';
import { BoundedCache } from '../common/boundedCache';
import { factorial } from '../common/numbers';
import { type Matrix, zeroMatrix } from './matrix';

/** An affine function: its gradient, then its value at the origin. */
type Affine = Float64Array;

/** The three-term recurrence ψ = factor·ψ[previous] − c·section²·ψ[beforePrevious]. */
interface Step {
  readonly factor: Affine;
  readonly section: Affine;
  readonly c: number;
  readonly previous: number;
  readonly beforePrevious: number;
}

const recurrences = new BoundedCache<Step[]>(64);

const indexLists = new BoundedCache<number[][]>(64);

/** The multi-index of each polynomial up to a degree. On a box it holds the degree in each variable. */
export function polynomialIndices(shape: Polytope, degree: number): readonly (readonly number[])[] {
  return indexLists.get(`${shape} ${degree}`, () =>
    latticeIndices(shape, degree)
      .map((index) => ({ index, degree: Math.max(0, ...factorDegrees(shape, index)) }))
      .sort((m, n) => m.degree - n.degree)
      .map(({ index }) => index),
  );
}

/** A derivative of every polynomial up to `degree`: a row for each point, a column for each polynomial. */
export function tabulatePolynomials(
  shape: Polytope,
  degree: number,
  derivative: readonly number[],
  points: readonly Point[],
): Matrix {
  if (isSimplex(shape)) return tabulateOnSimplex(degree, derivative, points);
  const indices = polynomialIndices(shape, degree);
  const lines = derivative.map((order, axis) =>
    tabulateOnSimplex(
      degree,
      [order],
      points.map((point) => [point[axis]]),
    ),
  );
  return points.map((_, p) =>
    Float64Array.from(indices, (index) =>
      lines.reduce((product, line, axis) => product * line[p][index[axis]], 1),
    ),
  );
}

function tabulateOnSimplex(degree: number, derivative: readonly number[], points: readonly Point[]): Matrix {
  const dimension = derivative.length;
  const steps = recurrences.get(`${dimension} ${degree}`, () => recurrence(dimension, degree));
  const table = zeroMatrix(points.length, steps.length + 1);
  if (sum(derivative) > degree) return table;

  // The jet of a function holds the wanted derivative last, after all the lower ones that the product rule needs.
  const size = derivative.reduce((product, order) => product * (order + 1), 1);
  const addProduct = productRule(derivative, size);
  const jets = new Float64Array((steps.length + 2) * size);
  const scratch = jets.length - size;
  const constant = Math.sqrt(factorial(dimension));
  points.forEach((point, p) => {
    jets.fill(0);
    jets[0] = constant;
    for (let n = 1; n <= steps.length; n++) {
      const { factor, section, c, previous, beforePrevious } = steps[n - 1];
      addProduct(jets, n * size, 1, factor, previous * size, point);
      if (c === 0) continue;
      for (let j = 0; j < size; j++) jets[scratch + j] = 0;
      addProduct(jets, scratch, 1, section, beforePrevious * size, point);
      addProduct(jets, n * size, -c, section, scratch, point);
    }
    for (let n = 0; n <= steps.length; n++) table[p][n] = jets[(n + 1) * size - 1];
  });
  return table;
}

type AddProduct = (jets: Float64Array, to: number, scale: number, f: Affine, from: number, x: Point) => void;

/** Adds scale·f·g to a jet, for an affine f, by Dᵝ(fg) = f Dᵝg + Σₖ βₖ ∂ₖf Dᵝ⁻ᵉᵏg. */
function productRule(derivative: readonly number[], size: number): AddProduct {
  const dimension = derivative.length;
  return (jets, to, scale, f, from, x) => {
    let value = f[dimension];
    for (let k = 0; k < dimension; k++) value += f[k] * x[k];
    for (let j = 0; j < size; j++) jets[to + j] += scale * value * jets[from + j];
    for (let k = 0, stride = 1; stride < size; stride *= derivative[k++] + 1) {
      for (let j = stride; j < size; j++) {
        const order = ((j / stride) | 0) % (derivative[k] + 1);
        jets[to + j] += scale * order * f[k] * jets[from + j - stride];
      }
    }
  };
}

function recurrence(dimension: number, degree: number): Step[] {
  const indices = polynomialIndices(simplexOf(dimension), degree);
  const positions = new Map(indices.map((index, position) => [index.join(), position]));
  const scales = indices.map((index) =>
    Math.sqrt(index.reduce((product, _, k) => product * (2 * sum(index.slice(0, k + 1)) + k + 1), 1)),
  );
  return indices.slice(1).map((index, step) => {
    const axis = index.findLastIndex((n) => n > 0);
    const [previous, beforePrevious] = [1, 2].map(
      (back) => positions.get(index.with(axis, index[axis] - back).join()) ?? 0,
    );
    const { a, b, c } = jacobiRecurrence(axis + 2 * sum(index.slice(0, axis)), index[axis]);
    const section = Float64Array.from([...index.map((_, k) => (k > axis ? -1 : 0)), 1]);
    const scale = scales[step + 1];
    const factor = section.map(
      (s, k) => (((k === axis ? 2 * a : 0) + (b - a) * s) * scale) / scales[previous],
    );
    return { factor, section, c: (c * scale) / scales[beforePrevious], previous, beforePrevious };
  });
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
