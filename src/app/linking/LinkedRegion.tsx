import { type ComponentProps, type PointerEvent, type ReactNode, useEffect, useRef } from 'react';
import type { Span } from '../../diagnostics/diagnostic';
import { hoverSpans, useHover } from './hoverStore';
import { itemsShowing } from './spans';

const MARKED = '[data-span]';

/**
 * Joins what it holds to the linked views. An element takes part through `data-span="12-30"`, with a space between
 * several spans; in LaTeX that is `\htmlData{span=12-30}{…}`.
 */
export function LinkedRegion(props: ComponentProps<'div'>): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => useHover.subscribe(({ spans }) => region.current && light(region.current, spans)), []);
  const point = (event: PointerEvent): void => {
    const marked = event.target instanceof Element ? event.target.closest(MARKED) : null;
    hoverSpans(region, marked ? spansOf(marked) : []);
  };
  return <div ref={region} onPointerOver={point} onPointerLeave={() => hoverSpans(region, [])} {...props} />;
}

/** The spans that LaTeX marks. */
export function spansInTex(tex: string): Span[] {
  return [...tex.matchAll(/\\htmlData\{span=([\d -]+)\}/g)].flatMap((match) => parseSpans(match[1]));
}

function parseSpans(text: string): Span[] {
  return [...text.matchAll(/(\d+)-(\d+)/g)].map((match) => ({
    start: Number(match[1]),
    end: Number(match[2]),
  }));
}

function spansOf(element: Element): Span[] {
  return parseSpans(element.getAttribute('data-span') ?? '');
}

function light(region: HTMLElement, hovered: readonly Span[]): void {
  const marked = [...region.querySelectorAll(MARKED)];
  const lit = new Set(itemsShowing(hovered, marked, spansOf));
  for (const element of marked) element.toggleAttribute('data-lit', lit.has(element));
}
