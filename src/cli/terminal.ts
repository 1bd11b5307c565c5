/** Where a command writes. Each call is one or more whole lines. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

/** The streams of this process. A reader that leaves early, as `head` does, is no failure. */
export function processTerminal(): Terminal {
  return { out: (text) => console.log(harmless(text)), error: (text) => console.error(harmless(text)) };
}

/** Source text is quoted in messages, and must not be able to send commands to the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}
