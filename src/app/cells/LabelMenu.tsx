import type { ReactNode } from 'react';
import { type Choice, Menu, Toggle } from '../ui';
import './figure.css';

interface LabelMenuProps<Kind> {
  readonly kinds: readonly Choice<Kind>[];
  readonly isShown: (kind: Kind) => boolean;
  readonly onToggle: (kind: Kind, shown: boolean) => void;
}

/** Switches each kind of label of a picture on and off. */
export function LabelMenu<Kind>({ kinds, isShown, onToggle }: LabelMenuProps<Kind>): ReactNode {
  return (
    <Menu label="Labels">
      <div className="label-menu">
        {kinds.map(({ value, label }) => (
          <Toggle
            key={label}
            label={label}
            checked={isShown(value)}
            onChange={(shown) => onToggle(value, shown)}
          />
        ))}
      </div>
    </Menu>
  );
}
