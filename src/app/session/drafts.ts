import * as v from 'valibot';
import { withStorage } from '../withStorage';
import type { Session } from './session';
import { FORMAT_VERSION, parseJson, type Restored, restoreSession } from './storedSession';

/** Each draft has a key of its own, so that no write can disturb another draft. */
const KEY_PREFIX = 'ffc-playground.draft.';

const recordSchema = v.object({
  version: v.literal(FORMAT_VERSION),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  session: v.unknown(),
});

export interface DraftRecord extends Restored {
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

export interface Draft extends DraftRecord {
  readonly id: string;
}

export const draftKey = (id: string): string => KEY_PREFIX + id;

export function encodeDraft(session: Session, savedAt: number): string {
  return JSON.stringify({ version: FORMAT_VERSION, savedAt, session });
}

/** Reads untrusted text. What cannot be read is left where it is: a newer version may have written it. */
export function decodeDraft(text: string): DraftRecord | undefined {
  const record = v.safeParse(recordSchema, parseJson(text));
  if (!record.success) return undefined;
  const restored = restoreSession(record.output.session);
  return restored && { ...restored, savedAt: record.output.savedAt };
}

export function readDraft(id: string): Draft | undefined {
  const record = decodeDraft(withStorage((storage) => storage.getItem(draftKey(id))) ?? '');
  return record && { ...record, id };
}

/** The latest first. */
export function listDrafts(): Draft[] {
  return (withStorage((storage) => Object.keys(storage)) ?? [])
    .filter((key) => key.startsWith(KEY_PREFIX))
    .flatMap((key) => readDraft(key.slice(KEY_PREFIX.length)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Whether the browser took it. */
export function writeDraft(id: string, text: string): boolean {
  const written = withStorage((storage) => {
    storage.setItem(draftKey(id), text);
    return true;
  });
  return written ?? false;
}

/** Gives the function that brings it back. */
export function deleteDraft(id: string): () => boolean {
  const text = withStorage((storage) => storage.getItem(draftKey(id)));
  withStorage((storage) => storage.removeItem(draftKey(id)));
  return () => writeDraft(id, text ?? '');
}
