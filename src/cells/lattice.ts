/** Equispaced points, and the multi-indices that count both them and the polynomials of a degree. */
import { factorsOf, type Polytope, referenceCentroid } from './polytope';

function simplexIndices(dimension: number, degree: number): number[][] {
  if (degree < 0) return [];
  if (dimension === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, last) =>
    simplexIndices(dimension - 1, degree - last).map((index) => [...index, last]),
  ).flat();
}

function simplexSize(dimension: number, degree: number): number {
  if (degree < 0) return 0;
  let size = 1;
  for (let k = 1; k <= dimension; k++) size = (size * (degree + k)) / k;
  return size;
}

/** The first index runs fastest. */
function productIndices(shape: Polytope, degreeIn: (dimension: number) => number): number[][] {
  return factorsOf(shape).reduce<number[][]>(
    (earlier, dimension) =>
      simplexIndices(dimension, degreeIn(dimension)).flatMap((part) =>
        earlier.map((index) => [...index, ...part]),
      ),
    [[]],
  );
}

/** The multi-indices whose sum, on a simplex, or whose largest entry, on a box, is at most `degree`. */
export function latticeIndices(shape: Polytope, degree: number): number[][] {
  return degree < 0 ? [] : productIndices(shape, () => degree);
}

/** How many such indices there are, which is the dimension of Pₖ on a simplex and of Qₖ on a box. */
export function latticeSize(shape: Polytope, degree: number): number {
  return degree < 0
    ? 0
    : factorsOf(shape).reduce((size, dimension) => size * simplexSize(dimension, degree), 1);
}

/** The equispaced points with `degree` steps along each edge. Degree 0 has the centroid. */
export function latticePoints(shape: Polytope, degree: number): number[][] {
  if (degree === 0) return [referenceCentroid(shape)];
  return latticeIndices(shape, degree).map((index) => index.map((i) => i / degree));
}

/** Those of `latticePoints` that are not on the boundary. */
export function interiorLatticePoints(shape: Polytope, degree: number): number[][] {
  return productIndices(shape, (dimension) => degree - dimension - 1).map((index) =>
    index.map((i) => (i + 1) / degree),
  );
}

export function interiorLatticeSize(shape: Polytope, degree: number): number {
  return factorsOf(shape).reduce(
    (size, dimension) => size * simplexSize(dimension, degree - dimension - 1),
    1,
  );
}
