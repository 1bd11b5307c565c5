import * as v from 'valibot';
import { create } from 'zustand';
import { parseJson } from './session/storedSession';
import { withStorage } from './withStorage';

const KEY = 'ffc-playground.appearance';

const preferencesSchema = v.fallback(
  v.object({ theme: v.picklist(['system', 'light', 'dark']), presentation: v.boolean() }),
  { theme: 'system', presentation: false },
);

/** They belong to the reader, so links do not carry them. */
type Preferences = v.InferOutput<typeof preferencesSchema>;

interface Appearance {
  readonly preferences: Preferences;
  readonly theme: 'light' | 'dark';
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const useAppearance = create<Appearance>(() =>
  apply(v.parse(preferencesSchema, parseJson(withStorage((storage) => storage.getItem(KEY)) ?? ''))),
);

export function prefer(change: Partial<Preferences>): void {
  const preferences = { ...useAppearance.getState().preferences, ...change };
  withStorage((storage) => storage.setItem(KEY, JSON.stringify(preferences)));
  useAppearance.setState(apply(preferences));
}

systemIsDark.addEventListener('change', () => useAppearance.setState((state) => apply(state.preferences)));

/** The document changes before React hears of it, so that effects read the new tokens. */
function apply(preferences: Preferences): Appearance {
  const system = systemIsDark.matches ? 'dark' : 'light';
  const theme = preferences.theme === 'system' ? system : preferences.theme;
  const size = preferences.presentation ? 'presentation' : 'normal';
  Object.assign(document.documentElement.dataset, { theme, size });
  return { preferences, theme };
}
