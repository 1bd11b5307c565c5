import { create } from 'zustand';
import { DEFAULT_EXAMPLE } from '../../examples/gallery';
import { exampleSession } from './exampleSession';
import type { PanelId, PanelStates } from './panelStates';
import type { Session, View } from './session';

interface SessionState {
  readonly session: Session;
  /** Counts the sessions opened, and so tells another document from an edit of this one. */
  readonly opening: number;
  /** The compact view for course pages. */
  readonly embedded: boolean;
}

export const useSession = create<SessionState>(() => ({
  session: exampleSession(DEFAULT_EXAMPLE),
  opening: 0,
  embedded: false,
}));

export function currentSession(): Session {
  return useSession.getState().session;
}

export function editSession(change: Partial<Session>): void {
  useSession.setState({ session: { ...currentSession(), ...change } });
}

export function editView(change: Partial<View>): void {
  editSession({ view: { ...currentSession().view, ...change } });
}

export function editPanel<Id extends PanelId>(id: Id, state: PanelStates[Id]): void {
  editSession({ panels: { ...currentSession().panels, [id]: state } });
}
