import { range } from '../../common/shape';
import { combination, dot, scaled, type Vector } from '../../common/vectors';

export interface PrincipalAxis {
  readonly value: number;
  /** Of length one. */
  readonly vector: Vector;
}

/** Jacobi's method converges quadratically, so this is plenty for three rows. */
const SWEEPS = 6;

/** The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations of the axes. */
export function principalAxes(rows: readonly Vector[]): PrincipalAxis[] {
  const form = (a: Vector, b: Vector): number =>
    dot(
      a,
      rows.map((row) => dot(row, b)),
    );
  const axes = rows.map((_, i) => range(rows.length).map((k) => Number(k === i)));
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (let j = 1; j < axes.length; j++)
      for (let i = 0; i < j; i++) {
        const [a, b] = [axes[i], axes[j]];
        const angle = Math.atan2(2 * form(a, b), form(a, a) - form(b, b)) / 2;
        axes[i] = combination(scaled(Math.cos(angle), a), [Math.sin(angle)], [b]);
        axes[j] = combination(scaled(Math.cos(angle), b), [-Math.sin(angle)], [a]);
      }
  return axes.map((vector) => ({ value: form(vector, vector), vector }));
}
