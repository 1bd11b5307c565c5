import { type ComponentType, memo, type ReactNode, useCallback } from 'react';
import { useAppearance } from '../appearance';
import { useCompilation } from '../compilation/compilationStore';
import type { GoodProgram, PanelProps } from '../panel';
import { PANELS } from '../panels';
import type { PanelId, PanelStates } from '../session/panelStates';
import { editPanel, useSession } from '../session/sessionStore';

/** Gives a panel its props. */
export function PanelHost({ id }: { readonly id: PanelId }): ReactNode {
  const state = useSession(({ session }) => session.panels[id]);
  const opening = useSession((session) => session.opening);
  const program = useCompilation(({ good }) => good?.program);
  const waiting = useCompilation(({ latest }) => latest?.opening !== opening);
  return <HeldPanel id={id} state={state} program={program} waiting={waiting} />;
}

interface HeldProps<Id extends PanelId> {
  readonly id: Id;
  readonly state: PanelStates[Id];
  readonly program: GoodProgram | undefined;
  /** Another session has been opened, and its source has yet to compile. */
  readonly waiting: boolean;
}

function BoundPanel<Id extends PanelId>({ id, state, program }: HeldProps<Id>): ReactNode {
  const theme = useAppearance((appearance) => appearance.theme);
  const onChange = useCallback((next: PanelStates[Id]) => editPanel(id, next), [id]);
  const Panel: ComponentType<PanelProps<PanelStates[Id]>> = PANELS[id];
  return <Panel program={program} state={state} onChange={onChange} theme={theme} />;
}

/** Keeps its old props while waiting, so that no panel meets the state of one session with the program of another. */
const HeldPanel = memo(
  BoundPanel<PanelId>,
  (before, now) => now.waiting || (before.state === now.state && before.program === now.program),
);
