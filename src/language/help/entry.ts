export const HELP_TOPICS = [
  'Elements',
  'Element families',
  'Elements of one’s own',
  'Functions and constants',
  'Geometry',
  'Algebra',
  'Index notation',
  'Derivatives',
  'Nonlinear functions',
  'Interior facets',
  'Integrals and forms',
  'Python',
] as const;

type HelpTopic = (typeof HELP_TOPICS)[number];

/** What hover, completion and the reference say of one built-in. Prose quotes code in backticks. */
export interface HelpEntry {
  /** Distinct within a dialect. */
  readonly name: string;
  readonly topic: HelpTopic;
  readonly kind: 'function' | 'constant' | 'operator' | 'family';
  readonly signature: string;
  readonly summary: string;
  /** One line, in terms of what `EXAMPLE_SETTING` declares. */
  readonly example: string;
  readonly latex?: string;
  /** Set where the same text means something else in the other dialect, without any error. */
  readonly difference?: string;
}

/** A signature, a summary, an example, and the rest. */
export type Row = readonly [
  string,
  string,
  string,
  Partial<Pick<HelpEntry, 'name' | 'kind' | 'latex' | 'difference'>>?,
];

export function entriesOf(topics: Partial<Record<HelpTopic, readonly Row[]>>): HelpEntry[] {
  return HELP_TOPICS.flatMap((topic) =>
    (topics[topic] ?? []).map(([signature, summary, example, rest]): HelpEntry => {
      const name = signature.replace(/\(.*/, '');
      return {
        name,
        topic,
        kind: name === signature ? 'constant' : 'function',
        signature,
        summary,
        example,
        ...rest,
      };
    }),
  );
}

/** LaTeX, without doubled backslashes. */
export function tex(text: TemplateStringsArray): { latex: string } {
  return { latex: text.raw[0] };
}
