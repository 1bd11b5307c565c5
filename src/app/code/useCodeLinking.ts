import { useEffect, useRef } from 'react';
import type { Span } from '../../diagnostics/diagnostic';
import type { LineRange, SourceLink } from '../../targets/generatedFile';
import { hoverSpans, useHover } from '../linking/hoverStore';
import { itemsShowing } from '../linking/spans';
import { monaco } from '../monaco/monaco';
import type { Editor } from '../monaco/useEditor';

/** The pointer rests this long on a term before the code scrolls to it, so that passing over moves nothing. */
const REST_MS = 450;

/** Lights the lines of the terms hovered anywhere, and reports the terms of the line under the pointer. */
export function useCodeLinking(editor: Editor | undefined, links: readonly SourceLink[] | undefined): void {
  const linkedEditor = useRef<Editor>(undefined);
  useEffect(() => {
    if (!editor || !links) return undefined;
    const decorations = editor.createDecorationsCollection();
    let rest: ReturnType<typeof setTimeout> | undefined;
    const light = ({ spans }: { readonly spans: readonly Span[] }): void => {
      const lit = itemsShowing(spans, links, (link) => [link.span]).flatMap((link) => link.lines);
      const options = { isWholeLine: true, className: 'lit' };
      decorations.set(
        merged(lit).map(({ first, last }) => ({ range: new monaco.Range(first, 1, last, 1), options })),
      );
      clearTimeout(rest);
      rest = setTimeout(() => bringIntoView(editor, merged(lit)), REST_MS);
    };
    // The pointer may have come to rest on a term while the editor was loading.
    if (linkedEditor.current !== editor) light(useHover.getState());
    linkedEditor.current = editor;
    const unsubscribe = useHover.subscribe(light);
    const listeners = [
      editor.onMouseMove(({ target }) => {
        const line = target.position?.lineNumber ?? 0;
        const here = links.filter((link) =>
          link.lines.some((lines) => overlap(lines, { first: line, last: line })),
        );
        hoverSpans(
          editor,
          here.map((link) => link.span),
        );
      }),
      editor.onMouseLeave(() => hoverSpans(editor, [])),
    ];
    return () => {
      unsubscribe();
      clearTimeout(rest);
      decorations.clear();
      listeners.forEach((listener) => listener.dispose());
    };
  }, [editor, links]);
}

function overlap(a: LineRange, b: LineRange): boolean {
  return a.first <= b.last && b.first <= a.last;
}

/** In order and apart, so that no line is tinted twice. */
function merged(ranges: readonly LineRange[]): LineRange[] {
  const result: LineRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.first - b.first)) {
    const previous = result.at(-1);
    if (!previous || !overlap(previous, range)) result.push(range);
    else result[result.length - 1] = { first: previous.first, last: Math.max(previous.last, range.last) };
  }
  return result;
}

function bringIntoView(editor: Editor, ranges: readonly LineRange[]): void {
  const view = editor.getVisibleRanges().at(0);
  if (!view || ranges.length === 0) return;
  const visible = { first: view.startLineNumber, last: view.endLineNumber };
  if (!ranges.some((range) => overlap(range, visible))) editor.revealLineNearTop(ranges[0].first);
}
