import type { ReactNode } from 'react';

/** Text in which `code` stands between backticks. Nothing else is markup. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((part, position) => (position % 2 ? <code key={position}>{part}</code> : part));
}
