import { expect } from 'vitest';
import type { Dialect } from '../../diagnostics/diagnostic';
import { lowerSource } from '../../driver/lowerSource';
import type { CompiledForm, CompiledIntegral } from '../compiledForm';
import { compileForm } from '../compileForm';
import { DEFAULT_KERNEL_OPTIONS, type KernelOptions, type Machine } from '../options';
import { type KernelInput, runKernel } from './runKernel';

export type Settings = Partial<KernelOptions> & { dialect?: Dialect; machine?: Machine };

/** The first form of a source. */
export function compiled(
  source: string,
  { dialect = 'form', machine, ...options }: Settings = {},
): CompiledForm {
  return compileForm(
    lowerSource(source, dialect).forms[0],
    { ...DEFAULT_KERNEL_OPTIONS, ...options },
    machine,
  );
}

/** Declares `v`, `u`, `f` and `g` on an element. */
export function preamble(element: string, coefficient = 'Function'): string {
  return `V = ${element}\nv = TestFunction(V)\nu = TrialFunction(V)\nf = ${coefficient}(V)\ng = ${coefficient}(V)\n`;
}

export const lagrange = (cell: string, degree: number) => `FiniteElement("Lagrange", "${cell}", ${degree})`;

const VERTICES = [
  [[1.1], [0.2], [1.8]],
  [
    [0.9, 0.1],
    [0.3, 1.2],
    [-0.2, -0.1],
    [1.4, 1.0],
  ],
  [
    [1.1, 0.1, 0.2],
    [0.2, 0.9, -0.1],
    [0.1, 0.3, 1.2],
    [-0.1, -0.2, 0.1],
    [1.0, 1.1, 0.9],
  ],
];

/** Two cells that share a facet, with their other vertices at the given local numbers, and dofs between 1 and 2. */
export function sampleInput({ kernel }: CompiledIntegral, apexes = [0, 1]): KernelInput {
  const { dimension } = kernel;
  const vertices = VERTICES[dimension - 1];
  const places = apexes.map((apex) => apex % (dimension + 1));
  return {
    cells: places.map((apex, side) =>
      vertices.slice(0, dimension).toSpliced(apex, 0, vertices[dimension + side]),
    ),
    facets: places.map((apex) => (dimension === 1 ? 1 - apex : apex)),
    w: kernel.coefficientSizes.map((size, c) =>
      Array.from({ length: size }, (_, k) => 1.5 + Math.sin(3 * c + k * k) / 2),
    ),
  };
}

/** The tensor of a source's first integral, by default on the sample input. */
export function tensorOf(
  source: string,
  settings: Settings = {},
  input: Partial<KernelInput> = {},
): number[] {
  const [integral] = compiled(source, settings).integrals;
  return runKernel(integral.kernel, { ...sampleInput(integral), ...input });
}

export function expectClose(actual: readonly number[], expected: readonly number[], tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  const scale = expected.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
  const error = actual.reduce((worst, value, k) => Math.max(worst, Math.abs(value - expected[k])), 0);
  expect(error / scale).toBeLessThan(tolerance);
}
