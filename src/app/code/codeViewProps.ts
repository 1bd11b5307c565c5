import type { SourceLink } from '../../targets/generatedFile';

export interface CodeViewProps {
  readonly text: string;
  readonly language: 'cpp' | 'python' | 'wgsl';
  readonly links?: readonly SourceLink[];
  /** Each new object scrolls its line to the top. */
  readonly target?: { readonly line: number };
  /** Told the line at the top, when anything but `target` scrolls the view. */
  readonly onScroll?: (line: number) => void;
}
