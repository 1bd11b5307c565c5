import { tooLargeForScripts } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';

/** Refuses something before memory is taken for it. */
export function refuseAbove(limit: number, size: number, what: string): void {
  if (size > limit) fail(tooLargeForScripts(what, size, limit));
}
