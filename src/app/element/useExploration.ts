import { useMemo } from 'react';
import type { Exploration, Focus } from '../../elements/describe/exploration';
import type { MenuEntry } from '../../elements/describe/menuEntries';
import type { ElementApi } from '../../worker/element';
import { type Latest, useLatest } from '../workers/useLatest';
import { type Task, WorkerClient } from '../workers/WorkerClient';

const client = new WorkerClient<ElementApi>(
  () => new Worker(new URL('../../worker/element.ts', import.meta.url), { type: 'module' }),
);

/** Every compilation makes new specifications, so the worker is asked again only if the focus reads differently. */
export function useExploration(focus: Focus | undefined): Latest<Exploration> {
  const text = focus && JSON.stringify(focus);
  const task = useMemo<Task<ElementApi, Exploration> | undefined>(
    () => (text === undefined ? undefined : (api) => api.explore(JSON.parse(text) as Focus)),
    [text],
  );
  return useLatest(client, task);
}

const askForMenu: Task<ElementApi, MenuEntry[]> = (api) => api.menuEntries();

/** Asking also starts the worker, while the source is still compiling. */
export function useMenu(): Latest<MenuEntry[]> {
  return useLatest(client, askForMenu);
}
