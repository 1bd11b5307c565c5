import { create } from 'zustand';
import type { Span } from '../../diagnostics/diagnostic';

/** The terms under the pointer in any view, as spans of the latest source that compiled. */
export const useHover = create<{ readonly spans: readonly Span[] }>(() => ({ spans: [] }));

export function hoverSpans(spans: readonly Span[]): void {
  const key = (list: readonly Span[]): string => list.map(({ start, end }) => `${start}-${end}`).join();
  if (key(spans) !== key(useHover.getState().spans)) useHover.setState({ spans });
}
