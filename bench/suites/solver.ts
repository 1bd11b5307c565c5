import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, median, printTable } from '../support/report';
import { type CaseResult, poissonCase, REPEATS, simulationOf, SOLVER_CASES } from '../support/solverCases';

type PeerResults = Record<
  'default' | 'symmetric',
  { milliseconds: number[]; entries: number; difference: number }
>;

const AGREEMENT = 1e-7;

/** Our sparse solver beside SuperLU on the same matrices, and the growth of assembly. */
export default async function solver(): Promise<void> {
  console.log(
    `Medians of ${REPEATS} runs, in ms. Our solve includes the ordering, the test for singularity and the residual check.`,
  );
  console.log(
    'Targets: at most 2× the time of SuperLU, under 1,000 MB, and assembly faster than the solve.\n',
  );
  printTable(
    [
      'Problem',
      'Unknowns',
      'Assembly',
      'Solve',
      'First solve',
      'SuperLU',
      'Ratio',
      'SuperLU, symmetric mode',
      'Ratio',
      'Entries of L and U: ours, SuperLU, symmetric mode',
      'Peak MB',
    ],
    Object.keys(SOLVER_CASES).map(rowOf),
  );

  const rows: string[][] = [];
  for (const resolution of [64, 128, 256, 512]) {
    const times: number[] = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const { problem } = simulationOf(poissonCase(resolution));
      for (const form of problem.plan.equation.forms) await problem.sum(form, { time: 0 });
      times.push(1000 * problem.seconds);
    }
    const cells = 2 * resolution ** 2;
    rows.push([cells.toLocaleString('en'), figure(median(times)), figure((1e6 * median(times)) / cells)]);
  }
  printTable(['Cells, P1 Poisson', 'Assembly, with the pattern and the data', 'ns a cell'], rows);
}

function rowOf(name: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'ffc-solver-'));
  try {
    const ours = run<CaseResult>(process.execPath, [
      '--import',
      'tsx',
      support('solveCase.ts'),
      name,
      folder,
    ]);
    const files = ['A.mtx', 'b.mtx', 'x.mtx'].map((file) => join(folder, file));
    const peer = run<PeerResults>(process.env.PYTHON ?? '/usr/bin/python3', [
      support('superlu_peer.py'),
      ...files,
      String(REPEATS),
    ]);
    const { difference } = peer.default;
    if (!(difference < AGREEMENT)) throw new Error(`${name}: the two solutions differ by ${difference}.`);
    const solve = median(ours.solve);
    const peers = [peer.default, peer.symmetric];
    return [
      name,
      ours.unknowns.toLocaleString('en'),
      ...[median(ours.assembly), solve, ours.solve[0]].map(figure),
      ...peers.flatMap(({ milliseconds }) => [
        figure(median(milliseconds)),
        `${(solve / median(milliseconds)).toFixed(2)}×`,
      ]),
      [ours, ...peers].map(({ entries }) => `${figure(entries / 1e6)}M`).join(', '),
      figure(ours.megabytes),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const support = (file: string): string => fileURLToPath(new URL(`../support/${file}`, import.meta.url));

function run<Result>(command: string, args: string[]): Result {
  // SuperLU gets one thread, as we do.
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return JSON.parse(
    execFileSync(command, args, { encoding: 'utf8', env, stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}
