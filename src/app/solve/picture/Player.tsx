import { type ReactNode, useEffect, useState } from 'react';
import type { TimeData } from '../../../solver/problemData';
import { Button, Slider } from '../../ui';
import { formatNumber } from '../format';

interface PlayerProps {
  readonly time: Pick<TimeData, 'step' | 'steps'>;
  /** Shown beside the slider; the time unless given. */
  readonly text?: string;
  /** The step that is wanted, from 1. */
  readonly step: number;
  /** Whether that step is solved, and on show. */
  readonly ready: boolean;
  readonly onStep: (step: number) => void;
}

const FRAME_MS = 40;

/** Plays through the steps of time, asking for each once the one before is on show. */
export function Player({ time, text, step, ready, onStep }: PlayerProps): ReactNode {
  const [started, setStarted] = useState(false);
  const atEnd = step >= time.steps;
  if (started && atEnd) setStarted(false);
  useEffect(() => {
    if (!started || !ready || atEnd) return undefined;
    const timer = setTimeout(() => onStep(step + 1), FRAME_MS);
    return () => clearTimeout(timer);
  }, [started, ready, atEnd, step, onStep]);
  const toggle = (): void => {
    if (atEnd) onStep(1);
    setStarted(!started);
  };
  return (
    <div className="solve-strip">
      <Button variant="primary" className="solve-play" onClick={toggle}>
        <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
          <path d={started ? 'M5.5 3v10M10.5 3v10' : 'M4.5 3v10l8-5z'} />
        </svg>
        {started ? 'Pause' : 'Play'}
      </Button>
      <Slider
        label="Time"
        hideLabel
        min={1}
        max={time.steps}
        value={step}
        text={text ?? `t = ${formatNumber(step * time.step, 4)}`}
        onChange={onStep}
      />
    </div>
  );
}
