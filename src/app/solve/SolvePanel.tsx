import { type ReactNode, useCallback, useState } from 'react';
import type { ViewData } from '../../solver/problemData';
import type { Outline } from '../../solver/session/outline';
import type { Report } from '../../solver/session/report';
import type { SolveJob } from '../../worker/solveService';
import type { PanelProps } from '../panel';
import { Button, type Choice, Note, Progress, Segmented, Spacer } from '../ui';
import { ProblemControls } from './controls/ProblemControls';
import { PictureControls, SliceControls } from './picture/PictureControls';
import { PictureView } from './picture/PictureView';
import { Player } from './picture/Player';
import { ConvergenceView } from './results/ConvergenceView';
import { ExportMenu } from './results/ExportMenu';
import { IterationsView } from './results/IterationsView';
import { MatrixView } from './results/MatrixView';
import { Notices } from './results/Notices';
import { Summary } from './results/Summary';
import './solve.css';
import { DEFAULT_SOLVE_STATE, type SolveState } from './state';
import { useJob } from './useJob';
import { useSolution } from './useSolution';
import { useStudy } from './useStudy';
import { solveWorker } from './workers';

export default function SolvePanel({ program, state, onChange, theme }: PanelProps<SolveState>): ReactNode {
  const { view } = state;
  const { job, settling } = useJob(program?.request, state);
  const [step, setStep] = useStep(job);
  const { outline, report, solved, busy, activity, error, retry } = useSolution(job, step, view);
  const study = useStudy(job, state.exact);
  const [exportError, setExportError] = useState<{ job?: SolveJob; error: Error }>();
  if (!program) return <p className="placeholder">The solution shows here once the source compiles.</p>;

  const change = (part: Partial<SolveState>): void => onChange({ ...state, ...part });
  const changeView = (part: Partial<ViewData>): void => change({ view: { ...view, ...part } });
  const reset = (): void => onChange(DEFAULT_SOLVE_STATE);
  const shown = error ? undefined : report;
  const tabs = tabsOf(outline, shown);
  const tab = tabs.some(({ value }) => value === view.tab) ? view.tab : tabs[0]?.value;
  const picture = tab === 'solution' ? shown?.picture : undefined;
  const isCurrent = !busy && !settling;
  return (
    <div className="solve" aria-busy={!isCurrent}>
      <div className="solve-results">
        <div className="solve-toolbar">
          {tab && (
            <Segmented
              label="Show"
              value={tab}
              options={tabs}
              onChange={(next) => changeView({ tab: next })}
            />
          )}
          <Spacer />
          {picture && <PictureControls picture={picture} view={view} onChange={changeView} />}
          <ExportMenu
            job={isCurrent ? job : undefined}
            report={shown}
            onError={(failure) => setExportError({ job, error: failure })}
          />
        </div>
        {error && (
          <Note kind="warning" actions={<Button onClick={retry}>Solve again</Button>}>
            {error.message}
          </Note>
        )}
        {exportError && exportError.job === job && <Note kind="error">{exportError.error.message}</Note>}
        {shown && (
          <Notices
            report={shown}
            onPin={(field) => change({ pinned: [...new Set([...state.pinned, field])] })}
            onReset={!outline && state.mesh?.shape === 'file' ? reset : undefined}
          />
        )}
        <div className="solve-stage" data-stale={solved !== job}>
          {shown && picture && (
            <PictureView
              picture={picture}
              view={view}
              theme={theme}
              series={outline?.time && solved}
              digits={shown.digits}
            />
          )}
          {tab === 'matrix' && shown?.sparsity && shown.statistics && (
            <MatrixView sparsity={shown.sparsity} statistics={shown.statistics} theme={theme} />
          )}
          {tab === 'iterations' && shown && <IterationsView iterations={shown.iterations} />}
          {tab === 'convergence' && outline && (
            <ConvergenceView
              study={study}
              exact={state.exact}
              fields={outline.fields.map(({ name }) => name)}
              onExact={(exact) => change({ exact })}
            />
          )}
        </div>
        {picture && <SliceControls picture={picture} view={view} onChange={changeView} />}
        {outline?.time && tab !== 'convergence' && (
          <Player
            time={outline.time}
            step={step}
            ready={isCurrent && shown?.step === step}
            onStep={setStep}
          />
        )}
        <div className="solve-status">
          {busy && (activity || !shown) ? (
            <Progress
              label={activity?.activity ?? 'Starting'}
              fraction={activity?.fraction}
              onCancel={() => solveWorker.stop()}
            />
          ) : (
            shown && <Summary report={shown} />
          )}
        </div>
      </div>
      {outline && (
        <ProblemControls
          outline={outline}
          state={state}
          invalid={shown?.failure?.input}
          onChange={change}
          onReset={reset}
        />
      )}
    </div>
  );
}

/** The step of time on show. Each job starts at its first. */
function useStep(job: SolveJob | undefined): [number, (step: number) => void] {
  const [wanted, setWanted] = useState({ job, step: 1 });
  return [wanted.job === job ? wanted.step : 1, useCallback((step) => setWanted({ job, step }), [job])];
}

function tabsOf(outline: Outline | undefined, report: Report | undefined): Choice<ViewData['tab']>[] {
  const solves = outline !== undefined && outline.fields.length > 0;
  const tabs: (Choice<ViewData['tab']> | false)[] = [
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
