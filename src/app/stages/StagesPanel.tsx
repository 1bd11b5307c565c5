import { type ReactNode, useMemo } from 'react';
import type { Stages } from '../../driver/stages/explainStages';
import type { StagesApi } from '../../worker/stages';
import { NoOutput } from '../layout/NoOutput';
import { LinkedRegion } from '../linking/LinkedRegion';
import type { PanelProps } from '../panel';
import { Note, Select, Toolbar } from '../ui';
import { useLatest } from '../workers/useLatest';
import { type Task, WorkerClient } from '../workers/WorkerClient';
import { CostTable } from './CostTable';
import { PassageView } from './PassageView';
import './stages.css';
import type { StagesState } from './state';

const client = new WorkerClient<StagesApi>(
  () => new Worker(new URL('../../worker/stages.ts', import.meta.url), { type: 'module' }),
);

export default function StagesPanel({ program, state, onChange }: PanelProps<StagesState>): ReactNode {
  const task = useMemo<Task<StagesApi, Stages> | undefined>(
    () => program && ((api) => api.explainStages(program.request, state.integral)),
    [program, state.integral],
  );
  const { value: stages, error, busy } = useLatest(client, task);
  if (error) return <Note kind="error">{error.message}</Note>;
  if (!program) return <NoOutput />;
  if (!stages)
    return (
      <p className="placeholder" aria-busy>
        Compiling…
      </p>
    );
  if (stages.integrals.length === 0)
    return (
      <p className="placeholder">There is no form to walk through: this source only defines an element.</p>
    );

  return (
    <LinkedRegion className="stages" aria-busy={busy}>
      {stages.integrals.length > 1 && (
        <Toolbar>
          <Select
            label="Integral"
            value={stages.shown}
            options={stages.integrals.map((label, value) => ({ label, value }))}
            onChange={(integral) => onChange({ integral })}
          />
        </Toolbar>
      )}
      <ol className="stages-steps">
        {stages.steps.map(({ title, passages }) => (
          <li key={title}>
            <h3>{title}</h3>
            {passages.map((passage, k) => (
              <PassageView key={k} passage={passage} />
            ))}
          </li>
        ))}
        <li>
          <h3>Cost on one cell</h3>
          <CostTable alternatives={stages.alternatives} />
        </li>
      </ol>
    </LinkedRegion>
  );
}
