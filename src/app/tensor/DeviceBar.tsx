import type { ReactNode } from 'react';
import type { DeviceChoice } from '../../runtime/evaluator';
import type { Evaluation, Lap, Query, RaceResult } from '../../worker/tensor/protocol';
import { Button, Note, Progress, Select } from '../ui';
import { formatEntry } from './formatEntry';
import { useRace } from './useRace';

interface DeviceBarProps {
  readonly query: Query;
  readonly evaluation?: Evaluation;
  readonly device: DeviceChoice;
  readonly onDevice: (device: DeviceChoice) => void;
}

const DEVICES = [
  { value: 'auto', label: 'Faster device' },
  { value: 'cpu', label: 'CPU' },
  { value: 'gpu', label: 'GPU' },
] as const;

const ROUNDED = new Intl.NumberFormat('en', {
  notation: 'compact',
  compactDisplay: 'long',
  maximumSignificantDigits: 3,
});

/** Which device ran, and the button that compares the two. */
export function DeviceBar({ query, evaluation, device, onDevice }: DeviceBarProps): ReactNode {
  const { stage, start, dismiss } = useRace(query);
  const items =
    query.selection.integral?.kind === 'vertex' ? 'vertices' : query.facets.length > 0 ? 'facets' : 'cells';
  const close = (
    <Button variant="quiet" onClick={dismiss}>
      Close
    </Button>
  );
  return (
    <div className="tensor-devices">
      {evaluation?.report.note && <Note kind="warning">{evaluation.report.note}</Note>}
      {stage?.kind === 'failed' && (
        <Note kind="error" actions={close}>
          {stage.message}
        </Note>
      )}
      {stage?.kind === 'finished' && (
        <Note actions={close}>
          <Rates result={stage.result} items={items} />
        </Note>
      )}
      <div className="tensor-device-bar">
        <Select hideLabel label="Device" value={device} options={DEVICES} onChange={onDevice} />
        <span className="tensor-device muted">
          {evaluation?.report.description}
          {evaluation?.deviceError !== undefined &&
            `; within ${formatEntry(evaluation.deviceError, false, 2)} of the CPU`}
        </span>
        {stage?.kind === 'running' && <Progress label={stage.device} fraction={stage.fraction} />}
        <Button
          disabled={!evaluation && stage?.kind !== 'running'}
          title="Time up to a million distorted copies of this cell on each device"
          onClick={stage?.kind === 'running' ? dismiss : start}
        >
          {stage?.kind === 'running' ? 'Cancel' : 'Race CPU and GPU'}
        </Button>
      </div>
    </div>
  );
}

function Rates({
  result: { cpu, gpu, note },
  items,
}: {
  readonly result: RaceResult;
  readonly items: string;
}): ReactNode {
  const rate = ({ count, itemsPerSecond, description }: Lap): ReactNode => (
    <p>
      <b>
        {ROUNDED.format(itemsPerSecond)} {items} a second
      </b>{' '}
      <span className="muted">
        over {count.toLocaleString('en')} · {description}
      </span>
    </p>
  );
  return (
    <>
      {rate(cpu)}
      {gpu && rate(gpu)}
      <p>
        {gpu && Number.isFinite(gpu.difference)
          ? `Largest difference: ${formatEntry(gpu.difference, false, 2)} of the largest entry.`
          : (note ?? 'Some tensors are not finite, so they cannot be compared.')}
      </p>
    </>
  );
}
