import type { ReactNode } from 'react';
import { Button } from '../ui';
import { scriptRunner, useScript } from './ScriptRunner';

export default function RunButtons(): ReactNode {
  const isRunning = useScript(({ run }) => run?.phase === 'running');
  const awaitsRun = useScript((state) => state.awaitsRun);
  const isDue = useScript(({ run }) => run?.phase !== 'ended') || awaitsRun;
  return (
    <>
      {isRunning && awaitsRun && <Button onClick={() => scriptRunner.start()}>Run</Button>}
      <Button
        variant={isDue ? 'primary' : 'plain'}
        onClick={() => (isRunning ? scriptRunner.stop() : scriptRunner.start())}
      >
        {isRunning ? 'Stop' : 'Run'}
      </Button>
    </>
  );
}
