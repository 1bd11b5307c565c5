import './code.css';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { GeneratedFile } from '../../targets/generatedFile';
import { useCompilation } from '../compilation/compilationStore';
import { NoOutput } from '../layout/NoOutput';
import { CopyButton, Select, Spacer, Toolbar } from '../ui';
import { CodeView } from './CodeView';
import { firstKernel, type Stop, stopAt, stopsOf, textOf } from './outline';
import { OutlineMenu } from './OutlineMenu';

export function CodePanel(): ReactNode {
  const files = useCompilation(({ good }) => good?.files);
  const [name, setName] = useState<string>();
  if (!files) return <NoOutput />;
  const file =
    files.find((each) => each.name === name) ??
    files.find((each) => firstKernel(stopsOf(each.outline))) ??
    files[0];
  const chooser = files.length > 1 && (
    <Select
      label="File"
      hideLabel
      value={file.name}
      options={files.map((each) => each.name)}
      onChange={setName}
    />
  );
  return <FilePanel file={file} chooser={chooser} />;
}

/** Where the reader is, in terms that outlive a compilation: so many lines into an entry of the outline. */
interface Place {
  readonly key?: string;
  readonly offset: number;
}

function FilePanel({
  file,
  chooser,
}: {
  readonly file: GeneratedFile;
  readonly chooser: ReactNode;
}): ReactNode {
  const stops = useMemo(() => stopsOf(file.outline), [file]);
  const [place, setPlace] = useState<Place>();
  const locate = (sought: Place | undefined): { stop?: Stop; line: number } => {
    const stop = stops.find(({ key }) => key === sought?.key);
    if (sought && (stop || sought.key === undefined))
      return { stop, line: (stop?.entry.lines.first ?? 1) + sought.offset };
    const start = firstKernel(stops) ?? stops.at(0);
    return { stop: start, line: start?.entry.lines.first ?? 1 };
  };
  const { stop, line } = locate(place);
  const [target, setTarget] = useState({ file, line });
  if (target.file !== file) setTarget({ file, line });

  const jump = (key: string | undefined): void => {
    setPlace({ key, offset: 0 });
    setTarget({ file, line: locate({ key, offset: 0 }).line });
  };
  const follow = useCallback(
    (top: number) => {
      const reached = stopAt(stops, top);
      setPlace({ key: reached?.key, offset: top - (reached?.entry.lines.first ?? 1) });
    },
    [stops],
  );
  const kernel = stops.find(({ entry }) => entry.kernel && entry.lines.last >= line) ?? firstKernel(stops);
  return (
    <div className="code-panel">
      <Toolbar>
        {chooser}
        <OutlineMenu fileName={file.name} stops={stops} current={stop} onChange={jump} />
        <Spacer />
        {kernel && (
          <CopyButton
            label="Copy kernel"
            title={`Copy ${kernel.key}`}
            text={() => textOf(file, kernel.entry)}
          />
        )}
        <CopyButton label="Copy file" title={`Copy all of ${file.name}`} text={file.text} />
      </Toolbar>
      <CodeView text={file.text} language="cpp" links={file.links} target={target} onScroll={follow} />
    </div>
  );
}
