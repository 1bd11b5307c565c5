import './code.css';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { GeneratedFile } from '../../targets/generatedFile';
import { useCompilation } from '../compilation/compilationStore';
import { NoOutput } from '../layout/NoOutput';
import { CopyButton, Note, Select, Spacer, Toolbar } from '../ui';
import { CodeView } from './CodeView';
import { syntaxOf } from './languages';
import { LanguageSwitch } from './LanguageSwitch';
import {
  fileWithKernels,
  kernelFrom,
  lineOfPlace,
  type Place,
  placeOfLine,
  stopsOf,
  textOf,
} from './outline';
import { OutlineMenu } from './OutlineMenu';

export function CodePanel(): ReactNode {
  const files = useCompilation(({ good }) => good?.files);
  const whyNoCode = useCompilation(({ good }) => good?.whyNoCode);
  const [name, setName] = useState<string>();
  const hasVerdict = useCompilation(({ latest }) => latest !== undefined);
  // The language itself may be why there is no code, so the switch stays.
  if (!files?.length) {
    return (
      <div className="code-panel">
        {hasVerdict && (
          <Toolbar>
            <LanguageSwitch />
          </Toolbar>
        )}
        {whyNoCode ? (
          <Note kind="warning">{`There is no code for the forms of this script. ${whyNoCode}`}</Note>
        ) : (
          <NoOutput />
        )}
      </div>
    );
  }
  const file = files.find((each) => each.name === name) ?? fileWithKernels(files);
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

function FilePanel({
  file,
  chooser,
}: {
  readonly file: GeneratedFile;
  readonly chooser: ReactNode;
}): ReactNode {
  const stops = useMemo(() => stopsOf(file.outline), [file]);
  const [place, setPlace] = useState<Place>();
  const line = lineOfPlace(stops, place);
  const [target, setTarget] = useState({ file, line });
  if (target.file.name !== file.name && place) setPlace(undefined);
  else if (target.file !== file) setTarget({ file, line });

  const follow = useCallback((top: number) => setPlace(placeOfLine(stops, top)), [stops]);
  const jump = (top: number): void => {
    follow(top);
    setTarget({ file, line: top });
  };
  const { key } = placeOfLine(stops, line);
  const kernel = kernelFrom(stops, line);
  return (
    <div className="code-panel">
      <Toolbar>
        <LanguageSwitch />
        {chooser}
        <OutlineMenu fileName={file.name} stops={stops} current={key} onJump={jump} />
        <code className="code-place">{key ?? file.name}</code>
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
      <CodeView
        text={file.text}
        language={syntaxOf(file.name)}
        links={file.links}
        target={target}
        onScroll={follow}
      />
    </div>
  );
}
