export {
  DEFAULT_PROBLEM_DATA as DEFAULT_SOLVE_STATE,
  problemDataSchema as solveStateSchema,
  type StoredProblemData as SolveState,
} from '../../solver/problemData';
