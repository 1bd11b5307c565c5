import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Matrix, solve } from 'ml-matrix';
import { type Element, leavesOf } from '../../src/elements/element';
import type { BenchForm } from './forms';

/** What FFCx makes of a form. */
export interface PeerForm {
  /** A C file. */
  readonly code: string;
  /** The folder of ufcx.h. */
  readonly include: string;
  /** The name of the kernel in the code. */
  readonly kernel: string;
  /** From source to code, each time after the first. */
  readonly warmMilliseconds: number[];
  readonly points: number[][];
  /** Its reference basis, by point, dof and component. */
  readonly basis: number[][][];
}

export function compileWithFfcx(form: BenchForm, repeats = 0): PeerForm {
  const script = fileURLToPath(new URL('ffcx_peer.py', import.meta.url));
  const python = process.env.PYTHON ?? '/usr/bin/python3';
  try {
    const options = { encoding: 'utf8', maxBuffer: 1 << 28 } as const;
    return JSON.parse(execFileSync(python, [script, form.uflPath, String(repeats)], options));
  } catch (cause) {
    throw new Error('FFCx did not run. Install it with `apt-get install python3-ffcx`, or set PYTHON.', {
      cause,
    });
  }
}

/** The matrix T with (FFCx's basis function j) = Σᵢ Tᵢⱼ (our basis function i). */
export function changeOfBasis(element: Element, { points, basis }: PeerForm): Matrix {
  const ours = new Matrix(points.length * element.valueSize, element.dimension);
  for (const { element: leaf, dofOffset, valueOffset } of leavesOf(element)) {
    leaf
      .tabulate(
        points[0].map(() => 0),
        points,
      )
      .forEach((value, k) => {
        const [point, dof] = [
          Math.floor(k / leaf.valueSize / leaf.dimension),
          Math.floor(k / leaf.valueSize) % leaf.dimension,
        ];
        ours.set(point * element.valueSize + valueOffset + (k % leaf.valueSize), dofOffset + dof, value);
      });
  }
  return solve(ours, new Matrix(basis.flatMap((atPoint) => new Matrix(atPoint).transpose().to2DArray())));
}
