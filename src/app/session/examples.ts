import { create } from 'zustand';
import type { Chapter, Example } from '../../examples/example';
import { CHAPTERS } from '../../examples/gallery';

/** The chapters of the gallery that are at hand. That of the scripts is fetched when it is first wanted. */
export const useChapters = create<{ readonly chapters: readonly Chapter[] }>(() => ({ chapters: CHAPTERS }));

export const isScriptId = (id: string): boolean => id.startsWith('script-');

export async function loadScriptChapter(): Promise<void> {
  try {
    const { SCRIPTS } = await import('../../examples/chapters/scripts');
    useChapters.setState({ chapters: [...CHAPTERS, SCRIPTS] });
  } catch {
    // Without a network, the gallery has its other chapters.
  }
}

export function examplesAtHand({ chapters } = useChapters.getState()): Example[] {
  return chapters.flatMap(({ examples }) => examples);
}

export function exampleAtHand(id: string | null, state = useChapters.getState()): Example | undefined {
  return examplesAtHand(state).find((example) => example.id === id);
}
