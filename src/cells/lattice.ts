/** The multi-indices of some length whose sum is at most `degree`, the first index running fastest. */
export function latticeIndices(dimension: number, degree: number): number[][] {
  if (degree < 0) return [];
  if (dimension === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, last) =>
    latticeIndices(dimension - 1, degree - last).map((index) => [...index, last]),
  ).flat();
}

/** How many such indices there are, which is the dimension of the polynomials of that degree. */
export function latticeSize(dimension: number, degree: number): number {
  if (degree < 0) return 0;
  let size = 1;
  for (let k = 1; k <= dimension; k++) size = (size * (degree + k)) / k;
  return size;
}

/** The equispaced points of a simplex, with `degree` steps along each edge. Degree 0 has the centroid. */
export function latticePoints(dimension: number, degree: number): number[][] {
  if (degree === 0) return [Array<number>(dimension).fill(1 / (dimension + 1))];
  return latticeIndices(dimension, degree).map((index) => index.map((i) => i / degree));
}

/** Those of `latticePoints` that are not on the boundary. */
export function interiorLatticePoints(dimension: number, degree: number): number[][] {
  return latticeIndices(dimension, degree - dimension - 1).map((index) => index.map((i) => (i + 1) / degree));
}
