import { memo, type ReactNode, useMemo, useState } from 'react';
import { type HelpEntry, helpEntries } from '../../language/help/entries';
import { DIALECTS } from '../editor/DialectSwitch';
import { currentSession } from '../session/sessionStore';
import { Prose, Segmented, Tex, TextField, Toolbar } from '../ui';
import { About } from './About';
import { searchEntries } from './searchEntries';

export default function Reference(): ReactNode {
  const [dialect, setDialect] = useState(currentSession().dialect);
  const [query, setQuery] = useState('');
  const entries = useMemo(() => helpEntries(dialect), [dialect]);
  return (
    <>
      <Toolbar>
        <TextField
          label="Search the reference"
          hideLabel
          placeholder="Search"
          autoFocus
          value={query}
          onChange={setQuery}
        />
        <Segmented
          label="Dialect of the reference"
          value={dialect}
          options={DIALECTS}
          onChange={setDialect}
        />
      </Toolbar>
      <div className="reference" key={query} role="group" aria-label="Entries" tabIndex={0}>
        {query.trim() ? <Results entries={searchEntries(entries, query)} /> : <Topics entries={entries} />}
      </div>
    </>
  );
}

interface EntriesProps {
  readonly entries: readonly HelpEntry[];
}

function Results({ entries }: EntriesProps): ReactNode {
  if (entries.length === 0) return <p className="placeholder">Nothing in this dialect matches.</p>;
  return entries.map((entry) => <Entry key={entry.name} entry={entry} />);
}

function Topics({ entries }: EntriesProps): ReactNode {
  const topics = [...new Set(entries.map((entry) => entry.topic))];
  return (
    <>
      {topics.map((topic) => (
        <details key={topic}>
          <summary>{topic}</summary>
          <Results entries={entries.filter((entry) => entry.topic === topic)} />
        </details>
      ))}
      <About />
    </>
  );
}

const Entry = memo(function Entry({ entry }: { readonly entry: HelpEntry }): ReactNode {
  return (
    <article aria-label={entry.name}>
      <h3>
        <code>{entry.signature}</code>
      </h3>
      {entry.latex && <Tex tex={entry.latex} />}
      <p>
        <Prose text={entry.summary} />
      </p>
      {entry.difference && (
        <p className="reference-difference">
          <Prose text={entry.difference} />
        </p>
      )}
      <pre>{entry.example}</pre>
    </article>
  );
});
