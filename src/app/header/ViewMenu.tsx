import type { ReactNode } from 'react';
import { prefer, useAppearance } from '../appearance';
import { Menu, Segmented, Toggle } from '../ui';

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function ViewMenu(): ReactNode {
  const { preferences } = useAppearance();
  return (
    <Menu label="View">
      <div className="sheet">
        <Segmented
          label="Theme"
          value={preferences.theme}
          options={THEMES}
          onChange={(theme) => prefer({ theme })}
        />
        <Toggle
          label="Presentation size"
          checked={preferences.presentation}
          onChange={(presentation) => prefer({ presentation })}
        />
      </div>
    </Menu>
  );
}
