import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import { largestEntry } from '../../runtime/tensorDifference';
import './heatMap.css';
import type { SheetProps } from './heatMapProps';
import { NumberGrid } from './NumberGrid';
import { PictureMap } from './PictureMap';
import { type Cursor, steered } from './sheet';

export function HeatMap({ display, ...props }: SheetProps): ReactNode {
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
