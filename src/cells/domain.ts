import { type CellName, cellDimension, isSimplex } from './polytope';

/** What a compiler knows of a mesh. Each cell is the image x(X) of a reference cell, with x in a Lagrange element. */
export interface Domain {
  readonly cell: CellName;
  /** The number of coordinates of a point. For curves and surfaces it is more than the dimension of the cell. */
  readonly geometricDimension: number;
  /** That of x(X). Above 1, cells are curved. */
  readonly degree: number;
}

export const HIGHEST_GEOMETRIC_DIMENSION = 3;
export const HIGHEST_GEOMETRIC_DEGREE = 3;

/** Cells with straight edges, which fill a space of their own dimension. */
export function plainDomain(cell: CellName): Domain {
  return { cell, geometricDimension: cellDimension(cell), degree: 1 };
}

export function sameDomain(a: Domain, b: Domain): boolean {
  return a.cell === b.cell && a.geometricDimension === b.geometricDimension && a.degree === b.degree;
}

export function isPlain(domain: Domain): boolean {
  return domain.degree === 1 && !isManifold(domain);
}

/** Whether J is constant on each cell. */
export function isAffine({ cell, degree }: Domain): boolean {
  return degree === 1 && isSimplex(cell);
}

/** Whether it is a curve or a surface in a space of higher dimension. */
export function isManifold({ cell, geometricDimension }: Domain): boolean {
  return geometricDimension > cellDimension(cell);
}

/**
 * Whether each cell lists its vertices in rising global order, so that neighbours see what they share alike.
 * A box cannot, and on a manifold the order of the vertices already says which side is up.
 */
export function hasSortedVertices(domain: Domain): boolean {
  return isSimplex(domain.cell) && !isManifold(domain);
}

/** Such as "triangle", or "triangle of degree 2 in 3D". */
export function domainName(domain: Domain): string {
  const { cell, degree, geometricDimension } = domain;
  return (
    cell +
    (degree > 1 ? ` of degree ${degree}` : '') +
    (isManifold(domain) ? ` in ${geometricDimension}D` : '')
  );
}
