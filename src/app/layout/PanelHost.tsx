import { type ComponentType, memo, type ReactNode, useCallback } from 'react';
import { useAppearance } from '../appearance';
import { useCompilation, useShowsScript } from '../compilation/compilationStore';
import type { GoodProgram, PanelProps } from '../panel';
import { PANELS } from '../panels';
import type { PanelId, PanelStates } from '../session/panelStates';
import { editPanel, useSession } from '../session/sessionStore';
import { onDemand } from './onDemand';

const SCRIPT_PANELS: typeof PANELS = { ...PANELS, solve: onDemand(() => import('../script/OutputPanel')) };

/** Gives a panel its props. */
export function PanelHost({ id }: { readonly id: PanelId }): ReactNode {
  const state = useSession(({ session }) => session.panels[id]);
  const opening = useSession((session) => session.opening);
  const program = useCompilation(({ good }) => good?.program);
  const waiting = useCompilation(({ latest }) => latest?.opening !== opening);
  const isOfScript = useShowsScript();
  return <HeldPanel id={id} isOfScript={isOfScript} state={state} program={program} waiting={waiting} />;
}

interface HeldProps<Id extends PanelId> {
  readonly id: Id;
  readonly state: PanelStates[Id];
  readonly program: GoodProgram | undefined;
  readonly isOfScript: boolean;
  /** Another session has been opened, and its source has yet to compile. */
  readonly waiting: boolean;
}

function BoundPanel<Id extends PanelId>({ id, state, program, isOfScript }: HeldProps<Id>): ReactNode {
  const theme = useAppearance((appearance) => appearance.theme);
  const onChange = useCallback((next: PanelStates[Id]) => editPanel(id, next), [id]);
  const Panel: ComponentType<PanelProps<PanelStates[Id]>> = (isOfScript ? SCRIPT_PANELS : PANELS)[id];
  return <Panel program={program} state={state} onChange={onChange} theme={theme} />;
}

/** Keeps its old props while waiting, so that no panel meets the state of one session with the program of another. */
const HeldPanel = memo(
  BoundPanel<PanelId>,
  (before, now) =>
    now.waiting ||
    (before.state === now.state && before.program === now.program && before.isOfScript === now.isOfScript),
);
