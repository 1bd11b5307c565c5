import katex, { type KatexOptions } from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

interface TexProps {
  readonly tex: string;
  /** On a line of its own, in display style. */
  readonly display?: boolean;
}

/** Past this, typesetting would hold up the page. */
const LENGTH_LIMIT = 60_000;

const OPTIONS: KatexOptions = {
  throwOnError: false,
  strict: false,
  maxSize: 20,
  // Data attributes carry source spans. No command that makes a link or loads a file is allowed.
  trust: ({ command }) => command === '\\htmlData',
};

export function Tex({ tex, display = false }: TexProps): ReactNode {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current) typeset(tex, host.current, display);
  }, [tex, display]);
  return <span ref={host} className={display ? 'tex display' : 'tex'} />;
}

function typeset(tex: string, host: HTMLElement, displayMode: boolean): void {
  try {
    if (tex.length <= LENGTH_LIMIT) return katex.render(tex, host, { ...OPTIONS, displayMode });
  } catch (error) {
    // Deep nesting overflows the stack of KaTeX's parser, for which each browser has its own error.
    if (!(error instanceof Error)) throw error;
  }
  host.textContent = 'This formula is too large to typeset.';
}
