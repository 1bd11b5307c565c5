import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo } from 'react';
import { largestEntry } from '../../runtime/tensorDifference';
import './heatMap.css';
import { NumberGrid } from './NumberGrid';
import { PictureMap } from './PictureMap';
import { type Cursor, type Sheet, steered } from './sheet';

interface Props {
  readonly sheet: Sheet;
  readonly display: 'numbers' | 'picture';
  readonly fractions: boolean;
  readonly cursor?: Cursor;
  readonly onCursor: (cursor: Cursor | undefined) => void;
}

/** What both displays are given. They put the last five on the element that takes the focus. */
export interface HeatMapProps extends Omit<Props, 'display'> {
  readonly largest: number;
  readonly tabIndex: number;
  readonly 'aria-label': string;
  /** Gives the new cursor, if the key moved it. */
  readonly onKeyDown: (event: KeyboardEvent) => Cursor | undefined;
  readonly onPointerLeave: (event: PointerEvent) => void;
  readonly onBlur: () => void;
}

export function HeatMap({ display, ...props }: Props): ReactNode {
  const { sheet, cursor, onCursor } = props;
  const largest = useMemo(() => largestEntry(sheet.values), [sheet]);
  const steer = (event: KeyboardEvent): Cursor | undefined => {
    const next = steered(sheet, cursor, event.key);
    if (next) {
      event.preventDefault();
      onCursor(next);
    }
    return next;
  };
  const Display = display === 'numbers' ? NumberGrid : PictureMap;
  return (
    <Display
      {...props}
      largest={largest}
      tabIndex={0}
      aria-label="Element tensor"
      onKeyDown={steer}
      onPointerLeave={(event) => event.pointerType === 'mouse' && onCursor(undefined)}
      onBlur={() => onCursor(undefined)}
    />
  );
}
