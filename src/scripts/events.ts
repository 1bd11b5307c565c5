/** What a script is given, and what it gives while it runs. */

import type { Diagnostic, Span } from '../diagnostics/diagnostic';
import type { SampledField } from '../solver/output/sampledField';

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly label?: string;
  /** As matplotlib spells them: `C0`, `r`, `tab:blue` or `#ff0000`. */
  readonly color?: string;
  readonly line: 'solid' | 'dashed' | 'dotted' | 'dashdot' | 'none';
  /** As matplotlib spells it: `o`, `x` or `s`. */
  readonly marker?: string;
}

export interface Axis {
  readonly label?: string;
  readonly isLogarithmic: boolean;
  readonly limits?: readonly [lower: number | undefined, upper: number | undefined];
}

export type Picture =
  | { readonly kind: 'field'; readonly name: string; readonly field: SampledField }
  /** The values of its field are zero. */
  | { readonly kind: 'mesh'; readonly field: SampledField }
  | {
      readonly kind: 'lines';
      readonly curves: readonly Curve[];
      readonly x: Axis;
      readonly y: Axis;
      readonly hasLegend: boolean;
    };

/** Plain data. Titles and labels are the user's text, and may hold TeX between dollars. */
export type Plot = Picture & {
  /** A plot that comes again with the same number replaces the earlier one: it has got a title, or another curve. */
  readonly id: number;
  /** The call that began it. Plots from one call are the frames of a loop. */
  readonly span: Span;
  readonly title?: string;
};

export interface WrittenFile {
  /** Relative, with `/` between folders, and without `..`. A file that comes again replaces the earlier one. */
  readonly name: string;
  readonly text: string;
}

export interface Progress {
  readonly activity: 'Running' | 'Factorising';
  /** Where the script is. */
  readonly span: Span;
  /** How many linear systems it has solved. */
  readonly solves: number;
}

/** Pictures and files are made only if there is a handler for them. */
export interface ScriptOptions {
  /** The files that the script may read, by name. */
  readonly files?: { get(name: string): Uint8Array | undefined };
  /** The most bytes that the script may hold in meshes, functions, matrices, arrays and lists. */
  readonly memory?: number;
  /** Asked many times a second, though not within one assembly or one mesh. */
  readonly shouldStop?: () => boolean;
  readonly onPrint?: (text: string) => void;
  /** Notes and warnings, each once. */
  readonly onNote?: (note: Diagnostic) => void;
  readonly onPlot?: (plot: Plot) => void;
  readonly onFile?: (file: WrittenFile) => void;
  /** At most ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export type ScriptResult =
  | { readonly status: 'finished' }
  /** All that came before the error has been given to the handlers. */
  | { readonly status: 'stopped' | 'failed'; readonly error: Diagnostic };
