/**
 * How the values of a function move between the reference cell and a physical one. Each mapping is stated once, in
 * any arithmetic: kernels use it on scalar graphs, plots on numbers, and the generated C++ on text.
 */
import { range, sizeOf, unflatten } from '../common/shape';

/** A contravariant axis of a value is multiplied by J/det J, and a covariant one by Kᵀ. */
type Variance = 'covariant' | 'contravariant';

interface MappingRule {
  /** One for each axis of the value. With none, the value may have any shape, and is mapped entry by entry. */
  readonly axes: readonly Variance[];
  /** The power of det J that divides the value. */
  readonly determinants: number;
  readonly latex: string;
}

export const MAPPINGS = {
  identity: { axes: [], determinants: 0, latex: '\\hat v' },
  'L2 Piola': { axes: [], determinants: 1, latex: '\\hat v / \\det J' },
  'covariant Piola': { axes: ['covariant'], determinants: 0, latex: 'J^{-\\mathsf T}\\hat v' },
  'contravariant Piola': { axes: ['contravariant'], determinants: 1, latex: 'J\\hat v / \\det J' },
  'double covariant Piola': {
    axes: ['covariant', 'covariant'],
    determinants: 0,
    latex: 'J^{-\\mathsf T}\\hat v J^{-1}',
  },
  'double contravariant Piola': {
    axes: ['contravariant', 'contravariant'],
    determinants: 2,
    latex: 'J\\hat v J^{\\mathsf T} / (\\det J)^2',
  },
} as const satisfies Record<string, MappingRule>;

export type Mapping = keyof typeof MAPPINGS;

export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  negate(a: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  sqrt(a: T): T;
}

export const NUMBERS: Arithmetic<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  negate: (a) => -a,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  sqrt: Math.sqrt,
};

type Matrix<T> = readonly (readonly T[])[];

/** The derivative of the map x(X) from the reference cell, at one point. */
export interface Jacobian<T> {
  /** J[i][a] = ∂xᵢ/∂Xₐ */
  readonly J: Matrix<T>;
  /** K[a][i] = ∂Xₐ/∂xᵢ: the inverse of J, or on a curve or a surface its pseudo-inverse (JᵀJ)⁻¹Jᵀ. */
  readonly K: Matrix<T>;
  /** Negative on a mirrored cell. On a curve or a surface it is √det(JᵀJ). */
  readonly detJ: T;
  readonly inverseDetJ: T;
  /** The unit normal of a surface, or of a curve in the plane. Its sign follows the order of the vertices. */
  readonly cellNormal?: readonly T[];
}

/** The linear map scale·matrix between flattened values. */
export interface ValueMap<T> {
  readonly scale: T;
  readonly matrix: Matrix<T>;
}

/** The shape of the physical value. It differs from that of the reference value on curves and surfaces. */
export function physicalShape(
  mapping: Mapping,
  referenceShape: readonly number[],
  geometricDimension: number,
): readonly number[] {
  const { axes } = MAPPINGS[mapping];
  return axes.length === 0 ? referenceShape : axes.map(() => geometricDimension);
}

/** From reference values, of `size` components, to physical ones. */
export function pushForward<T>(
  arithmetic: Arithmetic<T>,
  mapping: Mapping,
  size: number,
  { J, K, inverseDetJ }: Jacobian<T>,
): ValueMap<T> {
  return valueMap(arithmetic, mapping, size, inverseDetJ, { contravariant: J, covariant: transposed(K) });
}

/** From physical values to reference ones, of `size` components. */
export function pullBack<T>(
  arithmetic: Arithmetic<T>,
  mapping: Mapping,
  size: number,
  { J, K, detJ }: Jacobian<T>,
): ValueMap<T> {
  return valueMap(arithmetic, mapping, size, detJ, { contravariant: K, covariant: transposed(J) });
}

/** The matrix is the Kronecker product of those of the axes. */
function valueMap<T>(
  arithmetic: Arithmetic<T>,
  mapping: Mapping,
  size: number,
  determinant: T,
  ofAxis: Record<Variance, Matrix<T>>,
): ValueMap<T> {
  const { axes, determinants }: MappingRule = MAPPINGS[mapping];
  const product = (factors: readonly T[]): T =>
    factors.reduce((a, b) => arithmetic.multiply(a, b), arithmetic.one);
  const scale = product(range(determinants).map(() => determinant));
  if (axes.length === 0) {
    const { zero, one } = arithmetic;
    return { scale, matrix: range(size).map((i) => range(size).map((j) => (i === j ? one : zero))) };
  }
  const factors = axes.map((variance) => ofAxis[variance]);
  const indicesIn = (shape: number[]): number[][] => range(sizeOf(shape)).map((k) => unflatten(k, shape));
  const columns = indicesIn(factors.map((factor) => factor[0].length));
  const matrix = indicesIn(factors.map((factor) => factor.length)).map((row) =>
    columns.map((column) => product(factors.map((factor, axis) => factor[row[axis]][column[axis]]))),
  );
  return { scale, matrix };
}

function transposed<T>(matrix: Matrix<T>): Matrix<T> {
  return matrix[0].map((_, column) => matrix.map((row) => row[column]));
}
