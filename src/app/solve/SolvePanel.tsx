import { type ReactNode, useCallback, useState } from 'react';
import type { ViewData } from '../../solver/problemData';
import type { SolveJob } from '../../worker/solveService';
import type { PanelProps } from '../panel';
import { Button, Note, Progress, Segmented, Spacer } from '../ui';
import { MeshFailure } from './controls/MeshFailure';
import { ProblemControls } from './controls/ProblemControls';
import { PictureControls, SliceControls } from './picture/PictureControls';
import { Player } from './picture/Player';
import { ExportMenu } from './results/ExportMenu';
import { Notices } from './results/Notices';
import { Stage, tabsOf } from './results/Stage';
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
  const solution = useSolution(job, step, view);
  const { outline, report, solved, busy, activity, error, retry } = solution;
  const study = useStudy(job, state.exact);
  const [exportError, setExportError] = useState<{ job?: SolveJob; error: Error }>();
  if (!program) return <p className="placeholder">The solution shows here once the source compiles.</p>;

  const change = (part: Partial<SolveState>): void => onChange({ ...state, ...part });
  const changeView = (part: Partial<ViewData>): void => change({ view: { ...view, ...part } });
  const reset = (): void => onChange(DEFAULT_SOLVE_STATE);
  const tabs = tabsOf(outline, report);
  const tab = tabs.some(({ value }) => value === view.tab) ? view.tab : tabs[0]?.value;
  const picture = tab === 'solution' ? report?.picture : undefined;
  const isAboutMesh = !outline && /^(kept-)?mesh-/.test(report?.failure?.code ?? '');
  const meshFailure = isAboutMesh ? report?.failure : undefined;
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
            report={report}
            onError={(failure) => setExportError({ job, error: failure })}
          />
        </div>
        {error && (
          <Note kind="warning" actions={<Button onClick={retry}>Solve again</Button>}>
            {error.message}
          </Note>
        )}
        {exportError && exportError.job === job && <Note kind="error">{exportError.error.message}</Note>}
        {meshFailure ? (
          <MeshFailure failure={meshFailure} onDrop={() => change({ mesh: null })} />
        ) : (
          report && (
            <Notices
              report={report}
              onPin={(field) => change({ pinned: [...new Set([...state.pinned, field])] })}
              onReset={!outline && state.mesh?.shape === 'file' ? reset : undefined}
            />
          )
        )}
        <div
          className="solve-stage"
          data-stale={solved !== job}
          tabIndex={tab === 'matrix' || tab === 'iterations' ? 0 : undefined}
        >
          <Stage
            tab={tab}
            solution={solution}
            study={study}
            state={state}
            theme={theme}
            onExact={(exact) => change({ exact })}
          />
        </div>
        {picture && <SliceControls picture={picture} view={view} onChange={changeView} />}
        {outline?.time && tab !== 'convergence' && (
          <Player
            time={outline.time}
            step={step}
            ready={isCurrent && report?.step === step}
            onStep={setStep}
          />
        )}
        <div className="solve-status">
          {activity ? (
            <Progress
              label={activity.activity}
              fraction={activity.fraction}
              onCancel={() => solveWorker.stop()}
            />
          ) : (
            report && <Summary report={report} />
          )}
        </div>
      </div>
      {outline && (
        <ProblemControls
          outline={outline}
          state={state}
          invalid={report?.failure?.input}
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
