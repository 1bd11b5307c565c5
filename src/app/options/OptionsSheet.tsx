import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { REPRESENTATIONS } from '../../compiler/options';
import { NUMBER_OPTIONS } from '../../driver/commandOptions';
import { type CompileOptions, DEFAULT_OPTIONS } from '../../driver/request';
import { LANGUAGE_NAMES } from '../../targets/languageNames';
import { UFC_FUNCTIONS } from '../../targets/ufc/functionNames';
import { languageChoices } from '../code/languages';
import { PREFIX_LIMIT, toPrefix } from '../session/session';
import { currentSession, editSession, useSession } from '../session/sessionStore';
import { Button, CopyButton, NumberField, Select, TextField, Toggle } from '../ui';
import { commandLine, DEFAULT_RUN_OPTIONS } from './commandLine';

const NUMBER_LABELS = {
  precision: 'Precision',
  quadraturePoints: 'Points per axis',
  quadratureOrder: 'Quadrature order',
};

const useRunOptions = create(() => DEFAULT_RUN_OPTIONS);

function change(options: Partial<CompileOptions>): void {
  editSession({ options: { ...currentSession().options, ...options } });
}

function reset(): void {
  editSession({ options: DEFAULT_OPTIONS });
  useRunOptions.setState(DEFAULT_RUN_OPTIONS);
}

export default function OptionsSheet(): ReactNode {
  const session = useSession((state) => state.session);
  const { options } = session;
  const command = commandLine(session, useRunOptions());
  return (
    <div className="sheet options">
      <Row flag="-l">
        <Select
          label="Language"
          value={options.language}
          options={languageChoices(LANGUAGE_NAMES)}
          onChange={(language) => change({ language })}
        />
      </Row>
      <Row flag="-r">
        <Select
          label="Representation"
          value={options.representation}
          options={REPRESENTATIONS}
          onChange={(representation) => change({ representation })}
        />
      </Row>
      {NUMBER_OPTIONS.map(({ name, key, lowest, highest }) => (
        <Row key={key} flag={`-f${name}`}>
          <NumberField
            label={NUMBER_LABELS[key]}
            value={options[key]}
            min={lowest}
            max={highest}
            placeholder={String(DEFAULT_OPTIONS[key] ?? 'exact')}
            onChange={(value) => change({ [key]: value })}
            onClear={() => change({ [key]: DEFAULT_OPTIONS[key] })}
          />
        </Row>
      ))}
      <FileName />
      <Row flag="-O">
        <Toggle
          label="Compute entries from earlier ones"
          checked={options.optimize}
          onChange={(optimize) => change({ optimize })}
        />
      </Row>
      <Row flag="-fsplit_implementation">
        <Toggle
          label="Split off the implementation"
          checked={options.splitImplementation}
          onChange={(splitImplementation) => change({ splitImplementation })}
        />
      </Row>
      <OmittedFunctions omit={options.omit} />
      <RunOptionRows />
      <code className="options-command">{command}</code>
      <div className="options-row">
        <CopyButton variant="plain" label="Copy the command" text={command} />
        <Button variant="quiet" onClick={reset}>
          Reset
        </Button>
      </div>
    </div>
  );
}

function Row({ flag, children }: { readonly flag: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="options-row">
      {children}
      <code className="muted">{flag}</code>
    </div>
  );
}

function FileName(): ReactNode {
  const [typed, setTyped] = useState(currentSession().prefix);
  const rename = (name: string): void => {
    setTyped(name);
    editSession({ prefix: toPrefix(name) });
  };
  return <TextField label="File name" maxLength={PREFIX_LIMIT} value={typed} onChange={rename} />;
}

function OmittedFunctions({ omit }: Pick<CompileOptions, 'omit'>): ReactNode {
  const set = (name: string, omitted: boolean): void =>
    change({ omit: UFC_FUNCTIONS.filter((each) => (each === name ? omitted : omit.includes(each))) });
  return (
    <details>
      <summary>
        Leave out functions{omit.length > 0 && ` (${omit.length})`} <code className="muted">-fno-…</code>
      </summary>
      <div className="options-functions">
        {UFC_FUNCTIONS.map((name) => (
          <Toggle
            key={name}
            label={<code>{name}</code>}
            checked={omit.includes(name)}
            onChange={(omitted) => set(name, omitted)}
          />
        ))}
      </div>
    </details>
  );
}

function RunOptionRows(): ReactNode {
  const { debugLevel, silent, blas, outputDirectory } = useRunOptions();
  const set = useRunOptions.setState;
  return (
    <details>
      <summary>For the command alone</summary>
      <Row flag="-o">
        <TextField
          label="Output directory"
          size={14}
          placeholder="."
          value={outputDirectory}
          onChange={(text) => set({ outputDirectory: text })}
        />
      </Row>
      <Row flag="-d">
        <NumberField
          label="Debug level"
          min={0}
          max={100}
          disabled={silent}
          value={debugLevel}
          onChange={(level) => set({ debugLevel: level })}
        />
      </Row>
      <Row flag="-s">
        <Toggle label="Silent" checked={silent} onChange={(checked) => set({ silent: checked })} />
      </Row>
      <Row flag="-fblas">
        <Toggle
          label="BLAS (accepted, and has no effect)"
          checked={blas}
          onChange={(checked) => set({ blas: checked })}
        />
      </Row>
    </details>
  );
}
