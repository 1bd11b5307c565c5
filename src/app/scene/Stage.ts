import type { WebGLRenderer } from 'three';
import { annotate } from './annotations/annotate';
import { COLOUR_BAR_ROOM, paintColourBar } from './annotations/colourBar';
import type { Theme } from './colourMap';
import type { Drawing, Hit } from './drawing';
import { type Gestures, listenForGestures } from './gestures';
import { currentLook, whenFontsArrive } from './look';
import { type Layout, pick } from './pick';
import { fitProjection, HOME, type Pixel, type Pose, type Rectangle, startingAngles } from './projection';
import { ShapeScene } from './ShapeScene';

export interface StageListener {
  onHover(hit: Hit | undefined): void;
  onPick(hit: Hit | undefined): void;
  onMove(atHome: boolean): void;
}

const ZOOM_RANGE = [0.5, 40];
const DEFAULT_MARGIN_REM = 2.4;
const PICTURE_PIXEL_RATIO = 3;

/** Pictures are kept within this many pixels a side, which every GPU can draw. */
const LARGEST_SIDE = 4096;

/** Keeps a canvas showing a drawing. It draws at the next frame after a change, and at no other time. */
export class Stage implements Gestures {
  private readonly shapes: ShapeScene;
  private readonly ended = new AbortController();
  private shown?: { readonly drawing: Drawing; readonly theme: Theme };
  private layout?: Layout;
  private pose = HOME;
  private request?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly renderer: WebGLRenderer,
    private readonly listener: StageListener,
  ) {
    const { signal } = this.ended;
    const invalidate = (): void => this.invalidate();
    this.shapes = new ShapeScene(renderer);
    listenForGestures(canvas, this, signal);
    renderer.domElement.addEventListener('webglcontextrestored', invalidate, { signal });
    // Observers are told just before the page is painted, so drawing at once shows no stretched picture.
    const sizes = new ResizeObserver(() => this.draw());
    sizes.observe(canvas);
    // The root's attributes choose the theme and the size of type.
    const styles = new MutationObserver(invalidate);
    styles.observe(document.documentElement, { attributes: true });
    signal.addEventListener('abort', () => [sizes, styles].forEach((observer) => observer.disconnect()));
    whenFontsArrive(invalidate);
  }

  show(drawing: Drawing, theme: Theme): void {
    if (this.shown && this.shown.drawing.view !== drawing.view) this.reset();
    this.shown = { drawing, theme };
    this.invalidate();
  }

  /** The view as a PNG, on the colour of the page and fine enough for print. */
  async picture(): Promise<Blob | null> {
    const canvas = document.createElement('canvas');
    this.paint(canvas, PICTURE_PIXEL_RATIO, true);
    return new Promise((resolve) => canvas.toBlob(resolve));
  }

  dispose(): void {
    this.ended.abort();
    this.cancelRequest();
    this.shapes.dispose();
  }

  turn(x: number, y: number): void {
    if (!this.shown || this.shown.drawing.view === 'graph') return;
    const { elevation } = startingAngles(this.shown.drawing);
    const tilt = Math.max(-90 - elevation, Math.min(90 - elevation, this.pose.tilt + y));
    this.move({ ...this.pose, turn: this.pose.turn - x, tilt });
  }

  pan(x: number, y: number): void {
    this.move({ ...this.pose, pan: { x: this.pose.pan.x + x, y: this.pose.pan.y + y } });
  }

  zoom(factor: number, about?: Pixel): void {
    const { pose, canvas } = this;
    const zoom = Math.max(ZOOM_RANGE[0], Math.min(ZOOM_RANGE[1], pose.zoom * factor));
    const x = about ? about.x - canvas.clientWidth / 2 : 0;
    const y = about ? about.y - canvas.clientHeight / 2 : 0;
    const growth = zoom / pose.zoom;
    this.move({ ...pose, zoom, pan: { x: x + growth * (pose.pan.x - x), y: y + growth * (pose.pan.y - y) } });
  }

  reset(): void {
    this.move(HOME);
  }

  hover(pixel: Pixel | undefined): void {
    this.listener.onHover(pixel && this.layout && pick(this.layout, pixel));
  }

  tap(pixel: Pixel): void {
    this.listener.onPick(this.layout && pick(this.layout, pixel));
  }

  private move(pose: Pose): void {
    this.pose = pose;
    this.listener.onMove(pose === HOME);
    this.invalidate();
  }

  private invalidate(): void {
    if (!this.ended.signal.aborted) this.request ??= requestAnimationFrame(() => this.draw());
  }

  private cancelRequest(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
  }

  private draw(): void {
    this.cancelRequest();
    this.layout = this.paint(this.canvas, devicePixelRatio, false);
  }

  private paint(target: HTMLCanvasElement, wantedRatio: number, opaque: boolean): Layout | undefined {
    const size = { x: 0, y: 0, width: this.canvas.clientWidth, height: this.canvas.clientHeight };
    const context = target.getContext('2d');
    if (!this.shown || !context || size.width === 0 || size.height === 0) return undefined;
    const { drawing, theme } = this.shown;
    const look = currentLook(theme);
    const area = { ...size, width: size.width - (drawing.scale ? COLOUR_BAR_ROOM * look.rem : 0) };
    const room = inset(area, (drawing.margin ?? DEFAULT_MARGIN_REM) * look.rem);
    const projection = fitProjection(drawing, this.pose, room);

    const ratio = Math.min(wantedRatio, LARGEST_SIDE / Math.max(size.width, size.height));
    this.shapes.render(drawing, projection, look, size, ratio);
    const picture = this.renderer.domElement;
    // Setting its size also clears a canvas.
    [target.width, target.height] = [picture.width, picture.height];
    context.fillStyle = look.colour('--surface');
    if (opaque) context.fillRect(0, 0, target.width, target.height);
    context.drawImage(picture, 0, 0);
    context.scale(ratio, ratio);

    const { markers, labels } = annotate(context, drawing, projection, area, look);
    if (drawing.scale) paintColourBar(context, drawing.scale, look, size);
    return { projection, shapes: drawing.shapes, markers, labels };
  }
}

/** In a small area the margin gives way, so that some picture is left. */
function inset({ x, y, width, height }: Rectangle, wanted: number): Rectangle {
  const margin = Math.min(wanted, width / 5, height / 7);
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
}
