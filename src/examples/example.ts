import type { Dialect } from '../diagnostics/diagnostic';

/** An entry of the gallery. In its texts, code is quoted in backticks. */
export interface Example {
  /** Part of the example's link, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The name of its file without the extension, which generated code is named after. */
  readonly prefix: string;
  readonly dialect: Dialect;
  readonly source: string;
  /** Set if it shows a mistake, and so does not compile: the code of its error. */
  readonly mistake?: string;
  /** Two sentences on what to notice. */
  readonly notice: string;
  /** Something to try. */
  readonly suggestion: string;
}

export interface Chapter {
  readonly title: string;
  readonly examples: readonly Example[];
}
