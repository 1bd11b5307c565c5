import type { Exploration, Focus } from '../../elements/describe/exploration';
import type { MenuEntry } from '../../elements/describe/menuEntries';
import type { ElementApi } from '../../worker/element';
import { type Latest, useLatest } from '../workers/useLatest';
import { type Task, WorkerClient } from '../workers/WorkerClient';
import { type Ask, useAnswer } from './useAnswer';

const client = new WorkerClient<ElementApi>(
  () => new Worker(new URL('../../worker/element.ts', import.meta.url), { type: 'module' }),
);

const askToExplore: Ask<ElementApi, Focus, Exploration> = (api, focus) => api.explore(focus);

export function useExploration(focus: Focus | undefined): Latest<Exploration> {
  return useAnswer(client, askToExplore, focus);
}

const askForMenu: Task<ElementApi, MenuEntry[]> = (api) => api.menuEntries();

/** Asking also starts the worker, while the source is still compiling. */
export function useMenu(): Latest<MenuEntry[]> {
  return useLatest(client, askForMenu);
}
