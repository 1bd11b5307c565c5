import type { ReactNode } from 'react';
import type { KernelMark } from '../../targets/generatedFile';
import { Menu, MenuItem } from '../ui';
import type { Stop } from './outline';

interface OutlineProps {
  readonly fileName: string;
  readonly stops: readonly Stop[];
  readonly current: Stop | undefined;
  /** Without a key, the top of the file. */
  readonly onChange: (key: string | undefined) => void;
}

export function OutlineMenu({ fileName, stops, current, onChange }: OutlineProps): ReactNode {
  return (
    <>
      <Menu label="Outline">
        <Outline fileName={fileName} stops={stops} current={current} onChange={onChange} />
      </Menu>
      <code className="code-place">{current ? current.key.replace(/^::/, '') : fileName}</code>
    </>
  );
}

/** The kernels first, since they are what most readers come for; then the whole file in order. */
function Outline({ fileName, stops, current, onChange }: OutlineProps): ReactNode {
  const item = (stop: Stop, label: ReactNode): ReactNode => (
    <MenuItem key={stop.key} aria-current={stop === current} onClick={() => onChange(stop.key)}>
      {label}
    </MenuItem>
  );
  return (
    <div className="outline">
      {stops.some(({ entry }) => entry.kernel) && <h3 className="sheet-heading">Kernels</h3>}
      {stops.map((stop) => stop.entry.kernel && item(stop, kernelTitle(stop.entry.kernel)))}
      <h3 className="sheet-heading">{fileName}</h3>
      <MenuItem onClick={() => onChange(undefined)}>Top of the file</MenuItem>
      {stops.map((stop) =>
        item(stop, <code data-member={stop.parent !== undefined}>{stop.entry.name}</code>),
      )}
    </div>
  );
}

function kernelTitle({ form, kind, subdomain }: KernelMark): string {
  const where = subdomain === 'otherwise' || subdomain === 0 ? '' : ` ${subdomain}`;
  return `${form}: ${kind} integral${where}`;
}
