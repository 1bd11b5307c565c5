import { firstVerdictShown } from './compilation/compilationStore';

/** The first screen has the network to itself for this long after its first compilation. */
const HEAD_START_MS = 1500;

/** Has the service worker fetch the whole site, so that later visits need no network. */
export function cacheForOffline(): void {
  if (import.meta.env.PROD)
    void firstVerdictShown.then(() => setTimeout(() => void register(), HEAD_START_MS));
}

async function register(): Promise<void> {
  try {
    await navigator.serviceWorker.register('./sw.js');
  } catch {
    // Plain HTTP, private windows and blocked storage allow no service worker. The page then needs the network.
  }
}
