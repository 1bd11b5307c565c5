import type { KeyboardEvent } from 'react';

const STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** For a long list that is one stop for the Tab key: arrows, Home and End move among the items with a tabindex. */
export function moveFocusAmongItems(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (step === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[tabindex]')];
  const next = items.indexOf(event.target as HTMLElement) + step;
  items.at(Math.max(0, Math.min(items.length - 1, next)))?.focus();
}
