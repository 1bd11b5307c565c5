import type { Problem } from '../diagnostic';
import { offerChoices } from './targets';

export const unknownChoice = (what: string, given: string, choices: readonly string[]): Problem => ({
  code: 'unknown-choice',
  message: `There is no ${what} \`${given}\`.`,
  cure: offerChoices(given, choices),
});

export const wrongInput = (place: string, wanted: string): Problem => ({
  code: 'wrong-input',
  message: `${place} must be ${wanted}.`,
  cure: 'Compare the call with its TypeScript signature.',
});
