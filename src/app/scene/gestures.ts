import { distance, type Pixel } from './projection';

/** What pointers and keys ask of a viewport. */
export interface Gestures {
  /** In degrees, as the picture is dragged right and down. */
  turn(x: number, y: number): void;
  pan(x: number, y: number): void;
  /** About a pixel, or about the middle. */
  zoom(factor: number, about?: Pixel): void;
  reset(): void;
  hover(pixel: Pixel | undefined): void;
  tap(pixel: Pixel): void;
}

const DEGREES_PER_PIXEL = 0.45;
const KEY_STEP = { degrees: 10, pixels: 24, zoom: 1.25 };

/** A press that moves less than this, in pixels, is a tap. */
const TAP_SLACK = 5;

const ARROW_KEYS: Partial<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Dragging turns; with Shift or two fingers it pans. Pinching zooms, and so does the wheel with Ctrl. */
export function listenForGestures(target: HTMLElement, gestures: Gestures, signal: AbortSignal): void {
  const pressed = new Map<number, Pixel>();
  let tapStart: Pixel | undefined;
  const pixelOf = ({ offsetX, offsetY }: MouseEvent): Pixel => ({ x: offsetX, y: offsetY });
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => target.addEventListener(name, listener, { signal, passive: false });

  on('pointerdown', (event) => {
    if (event.button === 2) return;
    target.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    tapStart = pressed.size === 1 ? pixelOf(event) : undefined;
  });
  on('pointermove', (event) => {
    const [from, to] = [pressed.get(event.pointerId), pixelOf(event)];
    if (!from) return gestures.hover(to);
    if (tapStart && distance(tapStart, to) < TAP_SLACK) return;
    tapStart = undefined;
    pressed.set(event.pointerId, to);
    const [x, y] = [to.x - from.x, to.y - from.y];
    const other = [...pressed.values()].find((pixel) => pixel !== to);
    if (other) {
      gestures.zoom(distance(to, other) / Math.max(1, distance(from, other)), other);
      gestures.pan(x / 2, y / 2);
    } else if (event.shiftKey || event.buttons === 4) gestures.pan(x, y);
    else gestures.turn(DEGREES_PER_PIXEL * x, DEGREES_PER_PIXEL * y);
  });
  on('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && tapStart) gestures.tap(tapStart);
  });
  on('pointercancel', (event) => pressed.delete(event.pointerId));
  on('pointerleave', (event) => event.pointerType !== 'touch' && gestures.hover(undefined));
  // A touchpad reports a pinch as the wheel with Ctrl. The wheel alone is left to scroll the page.
  on('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    gestures.zoom(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100), pixelOf(event));
  });
  on('keydown', (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && obeyKey(event, gestures)) event.preventDefault();
  });
}

function obeyKey({ key, shiftKey }: KeyboardEvent, gestures: Gestures): boolean {
  const arrow = ARROW_KEYS[key];
  if (arrow && shiftKey) gestures.pan(KEY_STEP.pixels * arrow.x, KEY_STEP.pixels * arrow.y);
  else if (arrow) gestures.turn(KEY_STEP.degrees * arrow.x, KEY_STEP.degrees * arrow.y);
  else if (key === '+' || key === '=') gestures.zoom(KEY_STEP.zoom);
  else if (key === '-') gestures.zoom(1 / KEY_STEP.zoom);
  else if (key === 'Home' || key === '0') gestures.reset();
  else return false;
  return true;
}
