import { type ReactNode, Suspense } from 'react';
import { CodePanel } from '../code/CodePanel';
import { useLanguageTitle } from '../code/LanguageSwitch';
import { WgslPanel } from '../code/WgslPanel';
import { useShowsScript } from '../compilation/compilationStore';
import { LOWER_TABS, type TabId, UPPER_TABS, withTab } from '../session/session';
import { editView, useSession } from '../session/sessionStore';
import { Tabs } from '../ui';
import { FaultBoundary } from './FaultBoundary';
import { Pane } from './Pane';
import { PanelHost } from './PanelHost';
import { TAB_TITLES } from './tabTitles';

const PANES = {
  upper: { label: 'Explore', tabs: UPPER_TABS },
  lower: { label: 'Code', tabs: LOWER_TABS },
};

/** These read the source again by themselves, as a form file. */
const ONLY_FOR_FORM_FILES: readonly TabId[] = ['tensor', 'stages', 'wgsl'];

interface TabbedPaneProps {
  readonly id: keyof typeof PANES;
  /** Offers the tabs of both panes, where there is room for only one. */
  readonly allTabs?: boolean;
}

export function TabbedPane({ id, allTabs }: TabbedPaneProps): ReactNode {
  const view = useSession((state) => state.session.view);
  const language = useLanguageTitle();
  const isOfScript = useShowsScript();
  const titleOf = (tab: TabId): string =>
    tab === 'code' ? language : tab === 'solve' && isOfScript ? 'Output' : TAB_TITLES[tab];
  const { label, tabs } = PANES[id];
  const options = (allTabs ? [...UPPER_TABS, ...LOWER_TABS] : tabs).map((value) => ({
    value,
    label: titleOf(value),
  }));
  const tab = view[id];
  const title = (
    <Tabs label={label} value={tab} options={options} onChange={(next) => editView(withTab(view, next))} />
  );
  return (
    <Pane id={id} label={label} title={title} showsOutput={tab !== 'cells'}>
      <div className="pane-body" role="tabpanel" aria-label={titleOf(tab)} tabIndex={0} key={tab}>
        <FaultBoundary>
          <Suspense>
            <TabContent tab={tab} />
          </Suspense>
        </FaultBoundary>
      </div>
    </Pane>
  );
}

function TabContent({ tab }: { readonly tab: TabId }): ReactNode {
  if (useShowsScript() && ONLY_FOR_FORM_FILES.includes(tab))
    return <p className="placeholder">{TAB_TITLES[tab]} is for form files, not for scripts.</p>;
  if (tab === 'code') return <CodePanel />;
  if (tab === 'wgsl') return <WgslPanel />;
  return <PanelHost id={tab} />;
}
