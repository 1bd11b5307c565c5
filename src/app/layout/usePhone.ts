import { useSyncExternalStore } from 'react';

/** Too small for four panes. layout.css has the same query. */
const PHONE = matchMedia('(max-width: 700px), (max-height: 380px)');

function subscribe(changed: () => void): () => void {
  PHONE.addEventListener('change', changed);
  return () => PHONE.removeEventListener('change', changed);
}

export function usePhone(): boolean {
  return useSyncExternalStore(subscribe, () => PHONE.matches);
}
