/**
 * Economical rules with positive weights, for triangles to degree 30 and tetrahedra to degree 15. They are due to
 * Strang and Fix (1973), Zienkiewicz and Taylor, Keast (1986), and Xiao and Gimbutas (2010). The numbers were read
 * from Basix 0.5.1 and, where they fell short of double precision, refined on the moment equations.
 */
import published from './publishedRules.json';
import type { QuadratureRule } from './quadratureRule';

/** Each row starts with a weight, as a share of the volume. */
interface StoredRule {
  readonly name: string;
  /** Of a symmetric rule: barycentric coordinates, which stand for all their permutations. */
  readonly orbits?: readonly number[][];
  /** Of any other rule: Cartesian coordinates. */
  readonly points?: readonly number[][];
}

/** By dimension, then from degree 1 upwards. */
const STORED: readonly (readonly StoredRule[])[] = [[], [], published.triangle, published.tetrahedron];

export function publishedRule(dimension: number, degree: number): QuadratureRule | undefined {
  const stored = STORED[dimension].at(degree - 1);
  if (!stored) return undefined;
  const { name, orbits = [], points = [] } = stored;
  const rows = [
    ...points,
    ...orbits.flatMap(([weight, ...orbit]) =>
      permutations(orbit).map((point) => [weight, ...point.slice(1)]),
    ),
  ];
  return {
    name: rows.length === 1 ? name : `${name}, ${rows.length} points`,
    degree,
    points: rows.map((row) => row.slice(1)),
    weights: rows.map(([weight]) => weight / (dimension === 2 ? 2 : 6)),
  };
}

/** The distinct orders of some values. */
function permutations(values: readonly number[]): number[][] {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) =>
    permutations(values.toSpliced(values.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}
