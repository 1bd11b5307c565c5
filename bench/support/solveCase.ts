/** Run as a process of its own, so that its peak memory is that of one problem: `solveCase.ts <name> <folder>`. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { matrixMarketOfMatrix, matrixMarketOfVector } from '../../src/solver/output/matrixMarket';
import { type CaseName, type CaseResult, REPEATS, SOLVER_CASES, simulationOf } from './solverCases';

const [name, folder] = process.argv.slice(2) as [CaseName, string];
const assembly: number[] = [];
const solve: number[] = [];
for (let repeat = 1; ; repeat++) {
  const simulation = simulationOf(SOLVER_CASES[name]);
  const x = await simulation.advance();
  const { system, factors, seconds } = simulation.solver;
  assembly.push(1000 * simulation.problem.seconds);
  solve.push(1000 * seconds);
  if (repeat < REPEATS || !system || !factors) continue;

  const megabytes = process.resourceUsage().maxRSS / 1024;
  const write = (file: string, pieces: Iterable<string>): void =>
    writeFileSync(join(folder, file), [...pieces].join(''));
  write('A.mtx', matrixMarketOfMatrix(system.matrix, name));
  write('b.mtx', matrixMarketOfVector(system.b, name));
  write('x.mtx', matrixMarketOfVector(x, name));
  const result: CaseResult = { unknowns: x.length, entries: factors.entries, assembly, solve, megabytes };
  console.log(JSON.stringify(result));
  break;
}
