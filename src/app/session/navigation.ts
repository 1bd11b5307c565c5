import { setNotice } from '../notices';
import { type Arrival, arriveAt, type HistoryEntry } from './arrival';
import { draftKey, encodeDraft, writeDraft } from './drafts';
import { isScriptId, loadScriptChapter } from './examples';
import { exampleIdOf, isEmbedLink } from './link';
import { differsInWork, type Session } from './session';
import { currentSession, useSession } from './sessionStore';

/** Safari allows a page three writes a second to its history, and no more. */
const SAVE_INTERVAL_MS = 400;

const NOT_SAVED =
  'Your draft is not being saved, because the storage of this browser is blocked or full. ' +
  'Keep your work with Share or Download, or delete old drafts under Open.';

/**
 * Ties the session to the address, the history and the drafts. Whatever is opened gets an entry in the history.
 * The first edit there starts a new draft, which only that entry writes to: so nothing overwrites another's work.
 */
class Navigation {
  private draftId?: string;
  private unsaved = false;
  private failing = false;
  private pause?: ReturnType<typeof setTimeout>;

  async start(): Promise<void> {
    await this.arrive();
    useSession.subscribe((now, before) => {
      if (now.opening === before.opening) this.changed(differsInWork(now.session, before.session));
    });
    addEventListener('popstate', () => {
      this.saveDraft();
      void this.arrive();
    });
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
    // A duplicated tab inherits the entry, and with it the draft. The tab that did not write moves aside.
    addEventListener('storage', ({ key, newValue }) => {
      if (this.draftId === undefined || key !== draftKey(this.draftId) || newValue === null) return;
      this.draftId = undefined;
      this.changed(true);
    });
  }

  /** Shows another session. The Back button returns to this one. */
  open(session: Session, fragment?: string): void {
    this.save();
    const entry: HistoryEntry = { copy: encodeDraft(session, Date.now()) };
    history.pushState(entry, '', fragment === undefined ? bareAddress() : `#${fragment}`);
    this.show({ session });
  }

  /** Puts the link of the session in the address, where it stays until the next edit. */
  showLink(fragment: string): void {
    this.save();
    history.replaceState(history.state, '', `#${fragment}`);
  }

  private async arrive(): Promise<void> {
    if (isScriptId(exampleIdOf(location.hash.slice(1)) ?? '')) await loadScriptChapter();
    this.show(arriveAt(location.hash.slice(1), history.state as HistoryEntry | null));
  }

  private show({ session, draftId, notice }: Arrival): void {
    this.draftId = draftId;
    this.unsaved = this.failing = false;
    const embedded = isEmbedLink(location.hash.slice(1));
    useSession.setState(({ opening }) => ({ session, embedded, opening: opening + 1 }));
    setNotice(notice);
  }

  private changed(isWork: boolean): void {
    this.unsaved = true;
    const startsDraft = isWork && this.draftId === undefined && !useSession.getState().embedded;
    if (startsDraft) this.draftId = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
    if (startsDraft || this.pause === undefined) this.saveAndPause();
  }

  private saveAndPause(): void {
    clearTimeout(this.pause);
    this.pause = this.unsaved ? setTimeout(() => this.saveAndPause(), SAVE_INTERVAL_MS) : undefined;
    this.save();
  }

  private save(): void {
    const copy = this.saveDraft();
    if (copy === undefined) return;
    const entry: HistoryEntry = { draftId: this.draftId, copy };
    try {
      // Once it is edited, the text is no longer what the link in the address holds.
      history.replaceState(entry, '', this.draftId === undefined ? location.href : bareAddress());
    } catch {
      // The browser limits the size and the rate of entries. The draft in storage does not depend on them.
    }
  }

  /** The text of the draft, if anything has changed since it was last saved. */
  private saveDraft(): string | undefined {
    if (!this.unsaved) return undefined;
    this.unsaved = false;
    const text = encodeDraft(currentSession(), Date.now());
    const failed = this.draftId !== undefined && !writeDraft(this.draftId, text);
    if (failed !== this.failing) setNotice(failed ? { kind: 'warning', text: NOT_SAVED } : undefined);
    this.failing = failed;
    return text;
  }
}

/** The address of the page, without a fragment. */
export function bareAddress(): string {
  return location.href.split('#')[0];
}

export const navigation = new Navigation();
