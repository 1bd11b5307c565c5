import { CompileError } from '../../diagnostics/diagnostic';
import { encodeLink } from '../session/link';
import type { Session } from '../session/session';

/** The fragment of a session's link, or the reason why it has none. */
export function shareFragment(session: Session): { fragment: string } | { refusal: string } {
  try {
    return { fragment: encodeLink(session) };
  } catch (error) {
    if (error instanceof CompileError) return { refusal: error.message };
    throw error;
  }
}
