import { exampleUnknown } from '../../diagnostics/catalogue/links';
import { closestWord } from '../../diagnostics/suggest';
import { DEFAULT_EXAMPLE } from '../../examples/gallery';
import { TAB_TITLES } from '../layout/tabTitles';
import type { Notice } from '../notices';
import { decodeDraft, listDrafts, readDraft } from './drafts';
import { exampleAtHand, examplesAtHand } from './examples';
import { exampleSession } from './exampleSession';
import { decodeLink, isEmbedLink } from './link';
import type { Session } from './session';
import type { Restored } from './storedSession';

/** What a tab keeps in its entry of the browser's history. */
export interface HistoryEntry {
  /** The draft that this entry writes to, once it has been edited. */
  readonly draftId?: string;
  /** A copy in the format of a draft, which outlives a reload even where storage is blocked. */
  readonly copy?: string;
}

export interface Arrival {
  readonly session: Session;
  readonly draftId?: string;
  readonly notice?: Notice;
}

/** What to show at an address: what this tab had there, or else the link, or else the latest draft. */
export function arriveAt(fragment: string, entry: HistoryEntry | null): Arrival {
  const draft = typeof entry?.draftId === 'string' ? readDraft(entry.draftId) : undefined;
  const copy = typeof entry?.copy === 'string' ? decodeDraft(entry.copy) : undefined;
  const own = copy && (!draft || copy.savedAt > draft.savedAt) ? copy : draft;
  if (own) return { ...withNotice(own), draftId: draft?.id };

  const link = decodeLink(fragment);
  if (link.kind === 'session') return withNotice(link);
  const example = link.kind === 'example' ? exampleAtHand(link.id) : undefined;
  if (example) return { session: exampleSession(example) };

  const latest = isEmbedLink(fragment) ? undefined : listDrafts().at(0);
  const fallback = latest ? withNotice(latest) : { session: exampleSession(DEFAULT_EXAMPLE) };
  if (link.kind === 'none') return fallback;
  const fault = link.kind === 'bad' ? link.error.message : unknownExampleText(link.id);
  const instead = latest ? 'Your latest draft is shown instead.' : 'An example is shown instead.';
  return { session: fallback.session, notice: { kind: 'error', text: `${fault} ${instead}` } };
}

function unknownExampleText(id: string): string {
  const ids = examplesAtHand().map((example) => example.id);
  const { message, cure } = exampleUnknown(id, closestWord(id, ids));
  return `${message} ${cure}`;
}

function withNotice({ session, unreadable }: Restored): Arrival {
  if (unreadable.length === 0) return { session };
  const panels = unreadable.map((id) => TAB_TITLES[id]).join(', ');
  const text = `The settings of these panels could not be read, and start afresh: ${panels}.`;
  return { session, notice: { kind: 'warning', text } };
}
