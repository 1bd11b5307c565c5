import type { ReactNode } from 'react';
import type { ViewData } from '../../../solver/problemData';
import type { Outline } from '../../../solver/session/outline';
import type { Report } from '../../../solver/session/report';
import type { Theme } from '../../scene/colourMap';
import type { Choice } from '../../ui';
import { PictureView } from '../picture/PictureView';
import type { SolveState } from '../state';
import type { Solution } from '../useSolution';
import type { Study } from '../useStudy';
import { ConvergenceView } from './ConvergenceView';
import { IterationsView } from './IterationsView';
import { MatrixView } from './MatrixView';

type Tab = ViewData['tab'];

interface StageProps {
  readonly tab: Tab | undefined;
  readonly solution: Solution;
  readonly study: Study;
  readonly state: SolveState;
  readonly theme: Theme;
  readonly onExact: (exact: string) => void;
}

/** The tabs that have something to show. */
export function tabsOf(outline: Outline | undefined, report: Report | undefined): Choice<Tab>[] {
  const solves = outline !== undefined && outline.fields.length > 0;
  const tabs: (Choice<Tab> | false)[] = [
    (solves || report?.picture !== undefined) && {
      value: 'solution',
      label: solves ? 'Solution' : 'Coefficients',
    },
    (solves || report?.sparsity !== undefined) && { value: 'matrix', label: 'Matrix' },
    solves && outline.iteration.method !== 'linear' && { value: 'iterations', label: 'Residuals' },
    solves && { value: 'convergence', label: 'Rates' },
  ];
  return tabs.filter((tab) => tab !== false);
}

/** What the chosen tab shows. */
export function Stage({
  tab,
  solution: { outline, report, solved },
  study,
  state,
  theme,
  onExact,
}: StageProps): ReactNode {
  if (tab === 'convergence') {
    const fields = outline?.fields.map(({ name }) => name) ?? [];
    return <ConvergenceView study={study} exact={state.exact} fields={fields} onExact={onExact} />;
  }
  if (!report) return null;
  const { picture, sparsity, statistics, iterations, digits } = report;
  if (tab === 'iterations') return <IterationsView iterations={iterations} />;
  if (tab === 'matrix')
    return sparsity && statistics && <MatrixView sparsity={sparsity} statistics={statistics} theme={theme} />;
  return (
    picture && (
      <PictureView
        picture={picture}
        view={state.view}
        theme={theme}
        series={outline?.time && solved}
        digits={digits}
      />
    )
  );
}
