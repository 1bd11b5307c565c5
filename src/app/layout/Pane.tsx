import type { ReactNode } from 'react';
import { useStale } from '../compilation/compilationStore';
import type { PaneId } from '../session/session';
import { editView, useSession } from '../session/sessionStore';
import { Button, Icon, Spacer } from '../ui';
import { usePhone } from './usePhone';

interface PaneProps {
  readonly id: PaneId;
  readonly label: string;
  /** At the left of the pane's bar; its label unless given. */
  readonly title?: ReactNode;
  /** At the right of the bar. */
  readonly actions?: ReactNode;
  /** It shows what the compiler made, which an error leaves out of date. */
  readonly showsOutput?: boolean;
  readonly children: ReactNode;
}

/** A quarter of the page, which can take the whole of it. Behind another pane, it holds nothing. */
export function Pane({ id, label, title, actions, showsOutput = true, children }: PaneProps): ReactNode {
  const phone = usePhone();
  const { front, maximised } = useSession((state) => state.session.view);
  const stale = useStale() && showsOutput;
  const alone = (phone || maximised) && front === id;
  const covered = (phone || maximised) && !alone;
  return (
    <section className="pane" aria-label={label} data-alone={alone} data-stale={stale} hidden={covered}>
      <div className="pane-bar">
        {title ?? <h2 className="pane-title">{label}</h2>}
        <Spacer />
        {stale && (
          <span className="stale-badge" title="This is the output of the source as it was earlier.">
            stale
          </span>
        )}
        {actions}
        {!phone && (
          <Button
            variant="quiet"
            aria-label={alone ? 'Restore the panes' : `Maximise ${label}`}
            title={alone ? 'Restore the panes' : 'Maximise'}
            onClick={() => editView({ front: id, maximised: !alone })}
          >
            <Icon name={alone ? 'restore' : 'maximise'} />
          </Button>
        )}
      </div>
      {!covered && children}
    </section>
  );
}
