import { create } from 'zustand';
import type { Span } from '../../diagnostics/diagnostic';

interface HoverState {
  /** The terms under the pointer, as spans of the latest source that compiled. */
  readonly spans: readonly Span[];
  /** Whatever stands for the view that reported them. */
  readonly view?: object;
}

export const useHover = create<HoverState>(() => ({ spans: [] }));

const key = (spans: readonly Span[]): string => spans.map(({ start, end }) => `${start}-${end}`).join();

/** A view can put out only what it lit: it may hear that the pointer has left after the next view has taken it. */
export function hoverSpans(view: object, spans: readonly Span[]): void {
  const current = useHover.getState();
  const unchanged = view === current.view ? key(spans) === key(current.spans) : spans.length === 0;
  if (!unchanged) useHover.setState({ view, spans });
}

export function clearHover(): void {
  if (useHover.getState().spans.length > 0) useHover.setState({ spans: [] });
}
