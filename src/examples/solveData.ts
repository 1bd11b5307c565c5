import { DEFAULT_PROBLEM_DATA, type ProblemData } from '../solver/problemData';

const SOLVE_DATA = new Map<string, Partial<ProblemData>>();

/** The data with which the Solve panel opens an example of the gallery. */
export function solveDataOf(exampleId: string): ProblemData {
  return { ...DEFAULT_PROBLEM_DATA, ...SOLVE_DATA.get(exampleId) };
}
