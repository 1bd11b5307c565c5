import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { SourcePane } from '../editor/SourcePane';
import { MathematicsPane } from '../mathematics/MathematicsPane';
import type { PaneId } from '../session/session';
import { editView, useSession } from '../session/sessionStore';
import { type Choice, Tabs } from '../ui';
import { TabbedPane } from './TabbedPane';
import { usePhone } from './usePhone';

const PHONE_TABS: readonly Choice<PaneId>[] = [
  { value: 'source', label: 'Source' },
  { value: 'mathematics', label: 'Mathematics' },
  { value: 'upper', label: 'Explore' },
  { value: 'lower', label: 'Code' },
];

const SMALLEST = '12%';

export function Workspace(): ReactNode {
  const phone = usePhone();
  const { front, maximised } = useSession((state) => state.session.view);
  const embedded = useSession((state) => state.embedded);
  return (
    <main className="workspace">
      <div className="panes" data-single={phone || maximised}>
        <Group>
          <Panel defaultSize="45%" minSize={SMALLEST}>
            <Column label="source" share="55%" upper={<SourcePane />} lower={<MathematicsPane />} />
          </Panel>
          <Separator className="separator" aria-label="Width of the left panes" />
          <Panel minSize={SMALLEST}>
            {embedded && !phone ? (
              <TabbedPane id={front === 'lower' ? 'lower' : 'upper'} allTabs />
            ) : (
              <Column
                label="upper right pane"
                share="55%"
                upper={<TabbedPane id="upper" />}
                lower={<TabbedPane id="lower" />}
              />
            )}
          </Panel>
        </Group>
      </div>
      {phone && (
        <nav className="phone-tabs">
          <Tabs
            label="Panes"
            value={front}
            options={PHONE_TABS}
            onChange={(pane) => editView({ front: pane })}
          />
        </nav>
      )}
    </main>
  );
}

interface ColumnProps {
  readonly label: string;
  readonly share: string;
  readonly upper: ReactNode;
  readonly lower: ReactNode;
}

function Column({ label, share, upper, lower }: ColumnProps): ReactNode {
  return (
    <Group orientation="vertical">
      <Panel defaultSize={share} minSize={SMALLEST}>
        {upper}
      </Panel>
      <Separator className="separator" aria-label={`Height of the ${label}`} />
      <Panel minSize={SMALLEST}>{lower}</Panel>
    </Group>
  );
}
