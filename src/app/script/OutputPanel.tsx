import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { ViewData } from '../../solver/problemData';
import type { PanelProps } from '../panel';
import '../solve/solve.css';
import type { SolveState } from '../solve/state';
import { Progress, Spacer } from '../ui';
import { FilesMenu } from './FilesMenu';
import { Plots } from './Plots';
import { type Run, statusOf } from './run';
import RunButtons from './RunButtons';
import './script.css';
import { useScript } from './ScriptRunner';

/** What a script has plotted, printed and written. It stands in for the Solve panel, and shares its style of picture. */
export default function OutputPanel({ state, onChange, theme }: PanelProps<SolveState>): ReactNode {
  const { run, shown, serial } = useScript();
  if (!run || !shown) return null;
  const changeView = (part: Partial<ViewData>): void =>
    onChange({ ...state, view: { ...state.view, ...part } });
  const status = statusOf(run).replace(/^./, (letter) => letter.toUpperCase());
  const isRunning = run.phase === 'running';
  return (
    <div className="script-output" aria-busy={isRunning}>
      {shown.plots.length > 0 && (
        <Plots key={serial} run={shown} view={state.view} onView={changeView} theme={theme} />
      )}
      {shown.printed && <Printed text={shown.printed} />}
      {!shown.printed && shown.plots.length === 0 && <p className="placeholder">{whyEmpty(run)}</p>}
      <div className="solve-status script-status">
        {isRunning ? <Progress label={status} /> : <span className="muted">{status}</span>}
        <Spacer />
        {shown.files.length > 0 && <FilesMenu files={shown.files} prefix={shown.request.prefix} />}
        <RunButtons />
      </div>
    </div>
  );
}

function whyEmpty({ phase }: Run): string {
  if (phase === 'withheld') return 'This script may have crashed the tab before, so it waits for Run.';
  return phase === 'running'
    ? 'What the script prints and plots appears here.'
    : 'The script has printed and plotted nothing.';
}

/** It follows the end of the text, unless the reader has scrolled away from that. */
function Printed({ text }: { readonly text: string }): ReactNode {
  const element = useRef<HTMLPreElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) element.current?.scrollTo({ top: element.current.scrollHeight });
  }, [text]);
  return (
    <pre
      ref={element}
      className="script-printed"
      role="group"
      aria-label="Printed output"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
        (follows.current = scrollTop + clientHeight > scrollHeight - 8)
      }
    >
      {text}
    </pre>
  );
}
