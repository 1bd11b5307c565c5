import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

export const compilerStopped = (ranTooLong: boolean): Problem => ({
  code: 'compiler-stopped',
  message: `The compiler ${ranTooLong ? 'ran too long' : 'crashed'}, and has been replaced. Your text is kept.`,
  cure: 'Try a lower degree or a simpler form.',
});

export const compilerFault = (cause: string): Problem => ({
  code: 'compiler-fault',
  message: `The compiler failed on this text, through a fault of its own: ${cause}`,
  cure: 'Your text is kept. Please report the fault, with a link from Share.',
});

export const scriptCrashed = (cause: string): Problem => ({
  code: 'script-crashed',
  message: `The script could not be run to its end. ${cause}`,
  cure: 'Press Run to try again.',
});

export const scriptWithheld = (): Problem => ({
  code: 'script-withheld',
  message: 'This script may have crashed the tab when it last ran, or it is running in another tab.',
  cure: 'It waits until you press Run.',
});

export const tooMuchToKeep = (things: 'plots' | 'files', bytes: number, most: number): Problem => ({
  code: 'too-much-to-keep',
  message: `The page keeps ${count(bytes / 1e6)} MB of ${things}, and at most ${count(most)}. The later ${things} of this run are left out.`,
  cure: 'Make fewer, such as one in every tenth step.',
});

export const fileTooLarge = (name: string, limit: number): Problem => ({
  code: 'file-too-large',
  message: `\`${name}\` is longer than the limit of ${count(limit)} characters.`,
  cure: 'Check that it is a form file.',
});

export const fileNotText = (name: string): Problem => ({
  code: 'file-not-text',
  message: `\`${name}\` is not a text file.`,
  cure: 'Open a `.form`, `.ufl` or `.py` file. If this is an archive, unpack it first.',
});

export const fileIsMesh = (name: string): Problem => ({
  code: 'file-is-mesh',
  message: `\`${name}\` is a mesh, not a form file.`,
  cure: 'Open it in the Solve panel.',
});

export const fileUnreadable = (name: string): Problem => ({
  code: 'file-unreadable',
  message: `\`${name}\` could not be read.`,
  cure: 'If it is a folder, open a file in it.',
});
