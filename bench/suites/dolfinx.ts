import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileSource } from '../../src/driver/compileSource';
import { DEFAULT_OPTIONS } from '../../src/driver/request';
import { figure, median, printTable } from '../support/report';

interface Timing {
  readonly cells: number;
  /** The largest difference between the two tensors, as a share of the largest entry. */
  readonly difference: number;
  /** In seconds, by round. */
  readonly ours: number[];
  readonly ffcx: number[];
}

/** Each form of bench/forms, with the cells along an edge that make one assembly take a few tenths of a second at most. */
const MATRICES = {
  Laplace1_2D: 300,
  Weighted3_2D: 100,
  Laplace3_3D: 12,
  Mass4_3D: 8,
  CurlCurl1_3D: 24,
  Strain2_3D: 10,
  Convection2_3D: 10,
  NeoHookean2_3D: 8,
};
const RESIDUALS = { Diffusion2_3D: 24, Residual2_3D: 20, NeoHookeanResidual2_3D: 20 };

const ROUNDS = 7;
/** By default, those that the module takes on Linux. */
const CFLAGS = process.env.CFLAGS ?? '-O3 -march=native';
/** Below 1 for a quick trial. */
const SCALE = Number(process.env.MESH_SCALE ?? 1);
/** FFCx rounds its tables by up to this much. */
const TOLERANCE = 1e-5;

/** Whole assembly inside DOLFINx, with our kernels and with FFCx's. It needs python3-dolfinx. */
export default async function dolfinx(): Promise<void> {
  console.log(
    `CPU time in ms to assemble into a PETSc matrix or vector, as the median of ${ROUNDS} rounds in turn.`,
  );
  console.log(`Both are built with ${CFLAGS}. The range is that of the speed-ups of single rounds.`);
  console.log('Target: no matrix is slower beyond the noise, and residuals are at least twice as fast.\n');
  const folder = mkdtempSync(join(tmpdir(), 'ffc-dolfinx-'));
  try {
    for (const [title, cases] of [
      ['Matrix', MATRICES],
      ['Nonlinear residual', RESIDUALS],
    ] as const) {
      const rows = Object.entries(cases).map(([name, resolution]) =>
        rowOf(name, timed(name, resolution, folder)),
      );
      printTable([title, 'Cells', 'Ours', 'FFCx', 'Speed-up', 'Range'], rows);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timed(name: string, resolution: number, folder: string): Timing {
  const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
  const path = pathOf(`../forms/${name}.ufl`);
  const options = { ...DEFAULT_OPTIONS, language: 'dolfinx' };
  const { files } = compileSource({
    source: readFileSync(path, 'utf8'),
    dialect: 'ufl',
    prefix: name,
    options,
  });
  for (const file of files) writeFileSync(join(folder, file.name), file.text);
  const words = [pathOf('../support/dolfinx_peer.py'), path, `${Math.ceil(SCALE * resolution)}`, `${ROUNDS}`];
  const env = { ...process.env, CFLAGS, FFC_CACHE_DIR: folder };
  const timing: Timing = JSON.parse(
    execFileSync(process.env.PYTHON ?? '/usr/bin/python3', words, { cwd: folder, env, encoding: 'utf8' }),
  );
  if (!(timing.difference < TOLERANCE))
    throw new Error(`${name}: the tensors differ by ${timing.difference}.`);
  return timing;
}

function rowOf(name: string, { cells, ours, ffcx }: Timing): string[] {
  const ratios = ours.map((seconds, round) => ffcx[round] / seconds);
  return [
    name,
    cells.toLocaleString('en'),
    ...[ours, ffcx].map((seconds) => figure(1000 * median(seconds))),
    `${(median(ffcx) / median(ours)).toFixed(2)}×`,
    `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`,
  ];
}
