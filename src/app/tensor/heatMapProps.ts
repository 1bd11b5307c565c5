import type { KeyboardEvent, PointerEvent } from 'react';
import type { Cursor, Sheet } from './sheet';

export interface SheetProps {
  readonly sheet: Sheet;
  readonly display: 'numbers' | 'picture';
  readonly fractions: boolean;
  readonly cursor?: Cursor;
  readonly onCursor: (cursor: Cursor | undefined) => void;
}

/** What both displays are given. They put the last five on the element that takes the focus. */
export interface HeatMapProps extends Omit<SheetProps, 'display'> {
  readonly largest: number;
  readonly tabIndex: number;
  readonly 'aria-label': string;
  /** Gives the new cursor, if the key moved it. */
  readonly onKeyDown: (event: KeyboardEvent) => Cursor | undefined;
  readonly onPointerLeave: (event: PointerEvent) => void;
  readonly onBlur: () => void;
}
