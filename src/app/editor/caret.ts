import { create } from 'zustand';
import type { Span } from '../../diagnostics/diagnostic';

/** Asks the editor to select a span and take the focus. The editor clears the request when it has. */
export const useCaretRequest = create<{ readonly span?: Span }>(() => ({}));

export function goTo(span: Span): void {
  useCaretRequest.setState({ span });
}
