import { checksum } from '../session/packing';
import { withStorage } from '../withStorage';

// A script is marked in storage while it runs. A mark that is still there later was left by a tab that crashed.

const keyOf = (source: string): string => `ffc-playground.running.${checksum(source)}`;

export function markRunning(source: string): void {
  withStorage((storage) => storage.setItem(keyOf(source), ''));
}

export function markEnded(source: string): void {
  withStorage((storage) => storage.removeItem(keyOf(source)));
}

/** Where no mark can be kept, the script that a reloaded page opens with is under suspicion. */
export function mayHaveCrashed(source: string, opensPage: boolean): boolean {
  const isMarked = withStorage((storage) => {
    if (storage.getItem(keyOf(source)) !== null) return true;
    // This throws if the storage is full.
    storage.setItem(keyOf(source), '');
    storage.removeItem(keyOf(source));
    return false;
  });
  return isMarked ?? (opensPage && isReloaded());
}

function isReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' || entry?.type === 'back_forward';
}
