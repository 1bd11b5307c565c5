import type { Remote } from 'comlink';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Dof, Query, Setup, TensorApi } from '../../worker/tensor/protocol';
import { NoOutput } from '../layout/NoOutput';
import type { PanelProps } from '../panel';
import { Button, Note, Toolbar } from '../ui';
import { useLatest } from '../workers/useLatest';
import { Choices } from './Choices';
import { tensorWorker } from './client';
import { DeviceBar } from './DeviceBar';
import { Inputs } from './Inputs';
import { geometriesOf, placementOf } from './placement';
import { DEFAULT_EXPRESSION, type TensorState } from './state';
import './tensor.css';
import { TensorView } from './TensorView';

export default function TensorPanel({ program, state, onChange }: PanelProps<TensorState>): ReactNode {
  const request = program?.request;
  const { integral, pointsPerAxis } = state;
  const setUp = useMemo(
    () => request && ((api: Remote<TensorApi>) => api.setUp({ request, integral, pointsPerAxis })),
    [request, integral, pointsPerAxis],
  );
  const { value: setup, error, busy } = useLatest(tensorWorker, setUp);
  const change = (part: Partial<TensorState>): void => onChange({ ...state, ...part });

  if (error) {
    const reset = <Button onClick={() => change({ pointsPerAxis: null })}>Use the default rule</Button>;
    return (
      <Note kind="error" actions={pointsPerAxis && reset}>
        {error.message}
      </Note>
    );
  }
  if (setup) return <Workbench setup={setup} isSettingUp={busy} state={state} onChange={change} />;
  if (!request) return <NoOutput />;
  return busy ? (
    <p className="placeholder" aria-busy>
      Compiling…
    </p>
  ) : (
    <Note>{'There is no integral to evaluate. Define a form, such as `a = v*u*dx`.'}</Note>
  );
}

interface WorkbenchProps {
  readonly setup: Setup;
  /** A newer setup is on its way. */
  readonly isSettingUp: boolean;
  readonly state: TensorState;
  readonly onChange: (change: Partial<TensorState>) => void;
}

function Workbench({ setup, isSettingUp, state, onChange }: WorkbenchProps): ReactNode {
  const { domain, vertices, neighbour, facets, orientation, coefficients, device } = state;
  const placement = useMemo(
    () =>
      placementOf(
        { domain, vertices, neighbour, facets, orientation },
        setup.domain,
        setup.integrals[setup.chosen].kind,
      ),
    [domain, vertices, neighbour, facets, orientation, setup],
  );
  const query = useMemo((): Query => {
    const expressions = setup.coefficients.map(
      ({ name }) =>
        coefficients.find((given) => given.name === name)?.expression.trim() || DEFAULT_EXPRESSION,
    );
    const geometries = geometriesOf(placement);
    return {
      selection: setup.selection,
      cells: geometries.map(({ nodes }) => nodes),
      vertexNumbers: geometries.map(({ vertexNumbers = [] }) => vertexNumbers),
      facets: placement.facets,
      expressions,
    };
  }, [setup, placement, coefficients]);
  const evaluate = useCallback(
    async (api: Remote<TensorApi>) => await api.evaluate(query, device),
    [query, device],
  );
  const { value, error, busy } = useLatest(tensorWorker, evaluate);
  const obstacle = value && 'message' in value ? value : undefined;
  const evaluation = value && 'values' in value && !error ? value : undefined;
  const message = error?.message ?? obstacle?.message;
  const [litDofs, setLitDofs] = useState<readonly Dof[]>([]);

  const controls = { setup, placement, state, onChange };
  return (
    <div className="tensor-panel" aria-busy={isSettingUp || busy}>
      <Toolbar>
        <Choices {...controls} />
      </Toolbar>
      <div className="tensor-body">
        <Inputs {...controls} litDofs={evaluation && !busy ? litDofs : []} faulty={obstacle?.coefficient} />
        <div className="tensor-result">
          {message && <Note kind="error">{message}</Note>}
          {evaluation && (
            <TensorView evaluation={evaluation} state={state} onChange={onChange} onLight={setLitDofs} />
          )}
        </div>
      </div>
      <DeviceBar
        query={query}
        evaluation={evaluation}
        device={device}
        onDevice={(next) => onChange({ device: next })}
      />
    </div>
  );
}
