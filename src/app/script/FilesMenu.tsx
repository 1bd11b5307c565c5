import { strToU8, zipSync } from 'fflate';
import type { ReactNode } from 'react';
import { counted } from '../../common/counts';
import type { WrittenFile } from '../../scripts/events';
import { Menu, MenuItem, saveFile } from '../ui';

/** The rest are only in the archive. */
const LISTED = 12;

interface FilesMenuProps {
  readonly files: readonly WrittenFile[];
  readonly prefix: string;
}

/** The files that a script has written, as downloads. */
export function FilesMenu({ files, prefix }: FilesMenuProps): ReactNode {
  const folder = `${prefix}-output`;
  const saveAll = (): void => {
    const entries = files.map(({ name, text }) => [`${folder}/${name}`, strToU8(text)] as const);
    const zip = zipSync(Object.fromEntries(entries), { level: 1 });
    saveFile(`${folder}.zip`, new Uint8Array(zip), 'application/zip');
  };
  return (
    <Menu label="Files">
      <MenuItem onClick={saveAll}>
        {folder}.zip
        <small className="menu-detail">All that the script wrote: {counted(files.length, 'file')}</small>
      </MenuItem>
      {files.slice(0, LISTED).map(({ name, text }) => (
        <MenuItem key={name} onClick={() => saveFile(name.replace(/.*\//, ''), text)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
