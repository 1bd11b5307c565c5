import type { Example } from '../../examples/example';
import { solveDataOf } from '../../examples/solveData';
import { newSession, type Session } from './session';

export function exampleSession(example: Example): Session {
  const session = newSession(example);
  return { ...session, example: example.id, panels: { ...session.panels, solve: solveDataOf(example.id) } };
}
