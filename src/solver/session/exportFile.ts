import { matrixMarketOfMatrix, matrixMarketOfVector } from '../output/matrixMarket';
import { vtuOf } from '../output/vtu';
import type { ExportKind } from './report';
import type { SolveSession } from './solveSession';

export function exportsOf({ system, solution }: SolveSession): ExportKind[] {
  const contents = { matrix: system.matrix, vector: system.vector, solution };
  return (['matrix', 'vector', 'solution'] as const).filter((kind) => contents[kind]);
}

/** The text of a file, in pieces: the matrix or right-hand side as Matrix Market, or the solution as VTU. */
export function exportFile(session: SolveSession, kind: ExportKind): string[] {
  const { system, solution, plan, problem } = session;
  const comment = `FFC Playground, assembled in ${problem?.isSinglePrecision ? 'single' : 'double'} precision`;
  if (kind === 'matrix' && system.matrix) return [...matrixMarketOfMatrix(system.matrix, comment)];
  if (kind === 'vector' && system.vector) return [...matrixMarketOfVector(system.vector, comment)];
  return kind === 'solution' && solution ? [...vtuOf(solution, plan.fields, comment)] : [];
}
