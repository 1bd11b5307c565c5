import { readFileSync } from 'node:fs';
import type { Session } from '../session';

/** What earlier versions wrote, with the sessions that they meant. Add to frozen.json, and never change it. */
export const FROZEN: {
  exampleIds: string[];
  links: { name: string; fragment: string; session: Session }[];
  drafts: { key: string; value: string; session: Session }[];
} = JSON.parse(readFileSync(new URL('frozen.json', import.meta.url), 'utf8'));
