import './reference.css';
import { type ReactNode, Suspense } from 'react';
import { create } from 'zustand';
import { FaultBoundary } from '../layout/FaultBoundary';
import { onDemand } from '../layout/onDemand';
import { Button, Icon, Spacer } from '../ui';

const Reference = onDemand(() => import('./Reference'));

const BUTTON_ID = 'help-button';

const useDrawer = create(() => ({ open: false }));

export function HelpButton(): ReactNode {
  const { open } = useDrawer();
  return (
    <Button
      id={BUTTON_ID}
      variant="quiet"
      aria-expanded={open}
      onClick={() => useDrawer.setState({ open: !open })}
    >
      Help
    </Button>
  );
}

/** Beside the panes and not over them, so that one can read and type at once. */
export function HelpDrawer(): ReactNode {
  const { open } = useDrawer();
  if (!open) return null;
  return (
    <aside className="help" aria-label="Help" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <div className="pane-bar">
        <h2 className="pane-title">Language reference</h2>
        <Spacer />
        <Button variant="quiet" aria-label="Close the reference" onClick={close}>
          <Icon name="close" />
        </Button>
      </div>
      <FaultBoundary>
        <Suspense>
          <Reference />
        </Suspense>
      </FaultBoundary>
    </aside>
  );
}

function close(): void {
  useDrawer.setState({ open: false });
  document.getElementById(BUTTON_ID)?.focus();
}
