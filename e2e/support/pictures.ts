import { expect, type Locator, type Page } from '@playwright/test';

/** A text on a canvas, at its place in CSS pixels. */
export interface Painted {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export interface GraphicsCounts {
  /** Pictures copied to the page. */
  draws: number;
  contexts: number;
  /** Buffers and vertex arrays that have been made and not deleted. */
  live: number;
  /** Shader programs that have ever been compiled. */
  programs: number;
}

/** Watches the browser's own drawing calls, so that the page needs no hooks for tests. Call it before opening. */
export async function watchPictures(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const counts = { draws: 0, contexts: 0, live: 0, programs: 0 };
    const contexts = new Set();
    Object.assign(window, { counts, contexts });
    const after = (prototype, name, observe) => {
      const original = prototype[name];
      prototype[name] = function (...values) {
        const result = original.apply(this, values);
        observe(this, result, ...values);
        return result;
      };
    };
    after(HTMLCanvasElement.prototype, 'getContext', (_canvas, context, kind) => {
      if (context && kind.startsWith('webgl')) counts.contexts = contexts.add(context).size;
    });
    after(WebGL2RenderingContext.prototype, 'createProgram', () => counts.programs++);
    for (const kind of ['Buffer', 'VertexArray']) {
      after(WebGL2RenderingContext.prototype, `create${kind}`, () => counts.live++);
      after(WebGL2RenderingContext.prototype, `delete${kind}`, () => counts.live--);
    }
    after(CanvasRenderingContext2D.prototype, 'drawImage', ({ canvas }) => {
      if (canvas.closest('.viewport')) counts.draws++;
      canvas.painted = [];
    });
    after(CanvasRenderingContext2D.prototype, 'fillText', ({ canvas, font }, _result, text, x, y) => {
      // A subscript, in the upright font of mathematics, continues the letter before it.
      if (font.includes('KaTeX_Main')) canvas.painted.at(-1).text += text;
      else canvas.painted?.push({ text, x, y });
    });
  });
}

export function graphicsCounts(page: Page): Promise<GraphicsCounts> {
  return page.evaluate(() => window.counts);
}

export function pictureOf(panel: Locator): Locator {
  return panel.locator('.viewport canvas');
}

export function painted(picture: Locator): Promise<Painted[]> {
  return picture.evaluate((canvas) => canvas.painted ?? []);
}

/** Waits until a picture shows just these texts, given with spaces between them. */
export async function expectTexts(picture: Locator, texts: string): Promise<void> {
  const shown = async () => (await painted(picture)).map(({ text }) => text).sort();
  await expect.poll(shown).toEqual(texts.split(' ').filter(Boolean).sort());
}

/** A position on a text of a picture, for `click` and `hover`. */
export async function placeOf(picture: Locator, text: string): Promise<{ x: number; y: number }> {
  await expect.poll(async () => (await painted(picture)).map((each) => each.text)).toContain(text);
  const { x, y } = (await painted(picture)).find((each) => each.text === text);
  return { x: x + 2, y: y - 4 };
}

/** How many pixels of a picture are close to a colour, given as [red, green, blue]. */
export function pixelsLike(picture: Locator, colour: number[]): Promise<number> {
  return picture.evaluate((canvas, wanted) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let k = 0; k < data.length; k += 4)
      if (data[k + 3] > 250 && wanted.every((channel, c) => Math.abs(data[k + c] - channel) < 30)) count++;
    return count;
  }, colour);
}

/** Lets some frames pass, in which anything that was due is drawn. */
export async function frames(page: Page, count = 10): Promise<void> {
  await page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}
