import type { ReactNode } from 'react';
import type { OutlineEntry } from '../../targets/generatedFile';
import { Menu, MenuItem } from '../ui';
import type { Stop } from './outline';

interface OutlineProps {
  readonly fileName: string;
  readonly stops: readonly Stop[];
  /** The key of the stop in view. */
  readonly current: string | undefined;
  readonly onJump: (line: number) => void;
}

/** Tables longer than this push the computation out of view. */
const TABLE_LINES = 12;

export function OutlineMenu(props: OutlineProps): ReactNode {
  return (
    <Menu label="Outline">
      <Outline {...props} />
    </Menu>
  );
}

/** The kernels first, since they are what most readers come for; then the whole file in order. */
function Outline({ fileName, stops, current, onJump }: OutlineProps): ReactNode {
  const shortcuts = stops.flatMap(({ entry }) => shortcutsTo(entry));
  return (
    <div className="outline">
      {shortcuts.length > 0 && <h3 className="sheet-heading">Kernels</h3>}
      {shortcuts.map(({ title, line }) => (
        <MenuItem key={line} onClick={() => onJump(line)}>
          {title}
        </MenuItem>
      ))}
      <h3 className="sheet-heading">{fileName}</h3>
      <MenuItem onClick={() => onJump(1)}>Top of the file</MenuItem>
      {stops.map(({ key, entry, isMember }, position) => (
        <MenuItem key={position} aria-current={key === current} onClick={() => onJump(entry.lines.first)}>
          <code data-member={isMember}>{entry.name}</code>
        </MenuItem>
      ))}
    </div>
  );
}

function shortcutsTo({ kernel, lines }: OutlineEntry): { title: string; line: number }[] {
  if (!kernel) return [];
  const { form, kind, subdomain, firstStep } = kernel;
  const title = `${form}: ${kind} integral${subdomain === 'otherwise' || subdomain === 0 ? '' : ` ${subdomain}`}`;
  const start = { title, line: lines.first };
  return firstStep - lines.first > TABLE_LINES
    ? [start, { title: `${title}, after its tables`, line: firstStep }]
    : [start];
}
