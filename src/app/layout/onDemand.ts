import { type ComponentType, createElement, lazy } from 'react';

/** For each component that could not be loaded, what makes it load again. */
const retries = new Set<() => void>();

/** As `React.lazy`, which keeps a failure for ever. This forgets it when the user asks to try again. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const attempt = (isRetry: boolean): ComponentType<Props> =>
    lazy(() =>
      load().catch(async (error: unknown) => {
        retries.add(() => (current = attempt(true)));
        // Some browsers remember a failed import until the page is loaded again, and a new version of the site
        // has other files. Reloading cures both and keeps the session, but without a network it would lose the page.
        if (isRetry && (await isSiteReachable())) location.reload();
        throw error;
      }),
    );
  let current = attempt(false);
  return (props) => createElement(current, props);
}

/** Lets the components that could not be loaded try again when they are next shown. */
export function forgetFailedLoads(): void {
  retries.forEach((retry) => retry());
  retries.clear();
}

async function isSiteReachable(): Promise<boolean> {
  try {
    return (await fetch(location.href, { cache: 'no-store' })).ok;
  } catch {
    return false;
  }
}
