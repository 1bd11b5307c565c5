import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Matrix } from 'ml-matrix';
import { type Compilation, compileSource } from '../../src/driver/compileSource';
import { changeOfBasis, compileWithFfcx, type PeerForm } from './ffcx';
import type { BenchForm } from './forms';

export interface NativeTimes {
  /** Nanoseconds a cell: the best of 401 rounds. */
  readonly ours: number;
  readonly ffcx: number;
  /** The largest difference of the two tensors, relative to the largest entry. */
  readonly difference: number;
}

const CELLS = 64;
const FLAGS = ['-O3', '-march=native'];
const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Builds our kernel and FFCx's for a form with one element, times them, and throws unless they agree. */
export function timeNativeKernels(form: BenchForm, peer = compileWithFfcx(form)): NativeTimes {
  const compilation = compileSource(form.request);
  const [{ arguments: formArguments, coefficients }] = compilation.forms;
  const { element } = formArguments[0];
  const T = changeOfBasis(element, peer);

  const wobble = (k: number): number => Math.sin(1 + k * k);
  const peerDofs = coefficients.map((_, c) =>
    Array.from({ length: element.dimension }, (_, k) => 0.02 * wobble(k + 99 * c)),
  );
  const ourDofs = peerDofs.map((dofs) => T.mmul(Matrix.columnVector(dofs)).to1DArray());
  // Four vertices of three coordinates a cell, near those of the reference cell.
  const vertices = Array.from(
    { length: CELLS * 12 },
    (_, k) => ([3, 7, 11].includes(k % 12) ? 1 : 0) + 0.2 * wobble(k),
  );
  const sizes = [element.dimension ** formArguments.length, coefficients.length, element.dimension];
  const output = runHarness(compilation, peer, [
    ...sizes,
    ...ourDofs.flat(),
    ...peerDofs.flat(),
    ...vertices,
  ]);

  const [expected, found] = output
    .slice(0, 2)
    .map((A) => Matrix.from1DArray(element.dimension, A.length / element.dimension, A));
  const inPeerBasis = T.transpose().mmul(formArguments.length === 2 ? found.mmul(T) : found);
  const difference = inPeerBasis.sub(expected).abs().max() / expected.abs().max();
  if (!(difference < 1e-9)) throw new Error(`${form.name}: our tensor differs from FFCx's by ${difference}.`);
  return { ours: output[2][0], ffcx: output[2][1], difference };
}

function runHarness(
  { prefix, forms, files }: Compilation,
  peer: PeerForm,
  input: readonly number[],
): number[][] {
  const cwd = mkdtempSync(join(tmpdir(), 'ffc-bench-'));
  const run = (command: string, ...words: string[]): string =>
    execFileSync(command, words, {
      cwd,
      encoding: 'utf8',
      input: command === './harness' ? input.join(' ') : undefined,
    });
  try {
    const integral = `${prefix}${forms[0].arguments.length === 2 ? 'Bilinear' : 'Linear'}Form_cell_integral_0`;
    writeFileSync(
      join(cwd, 'ours.cpp'),
      `${files[0].text}\nufc::cell_integral* create_our_integral() { return new ${integral}; }`,
    );
    writeFileSync(join(cwd, 'peer.c'), peer.code);
    run('gcc', ...FLAGS, '-I', peer.include, '-c', 'peer.c');
    const sources = [pathOf('harness.cpp'), 'ours.cpp', 'peer.o'];
    run(
      'g++',
      ...FLAGS,
      '-I',
      pathOf('../../public'),
      `-DPEER_KERNEL=${peer.kernel}`,
      ...sources,
      '-o',
      'harness',
    );
    return run('./harness')
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
