import type { Example } from '../../examples/example';
import { solveDataOf } from '../../examples/solveData';
import type { SolveState } from '../solve/state';
import { newSession, type Session } from './session';

export function exampleSession(example: Example): Session {
  const session = newSession(example);
  // No example has the bytes of a mesh file, so its data can be stored as they are.
  const solve = solveDataOf(example.id) as SolveState;
  return { ...session, example: example.id, panels: { ...session.panels, solve } };
}
