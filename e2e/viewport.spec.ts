import { readFile } from 'node:fs/promises';
import { frames, graphicsCounts, pictureOf, pixelsLike, placeOf, watchPictures } from './support/pictures';
import { expect, openPlayground, panel, test } from './support/playground';

const SOURCE = 'element = FiniteElement("Lagrange", "triangle", 2)';
const [LIGHT_VERTEX, DARK_VERTEX, OUTLINE] = [
  [184, 72, 10],
  [247, 160, 98],
  [92, 97, 105],
];

async function open(page) {
  await watchPictures(page);
  await page.setViewportSize({ width: 800, height: 440 });
  await openPlayground(page, { source: SOURCE, panel: 'element', maximised: true });
  const explorer = panel(page, 'Element');
  const picture = pictureOf(explorer);
  await placeOf(picture, 'v1');
  await page.evaluate(() => document.fonts.ready);
  await frames(page);
  return { explorer, picture };
}

test('a picture is drawn when something changes, and at no other time', async ({ page }) => {
  const { explorer, picture } = await open(page);
  const drawsAfter = async (action) => {
    const before = await graphicsCounts(page);
    await action();
    await frames(page);
    return (await graphicsCounts(page)).draws - before.draws;
  };
  expect(await drawsAfter(() => frames(page, 30))).toBe(0);
  expect(await drawsAfter(() => picture.hover({ position: { x: 300, y: 60 } }))).toBe(0);
  expect(await drawsAfter(() => picture.press('ArrowLeft'))).toBe(1);
  expect(await drawsAfter(() => explorer.getByRole('button', { name: 'Dof 4' }).hover())).toBe(1);

  expect(await pixelsLike(picture, LIGHT_VERTEX)).toBeGreaterThan(600);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => pixelsLike(picture, DARK_VERTEX)).toBeGreaterThan(600);
  await page.setViewportSize({ width: 1000, height: 600 });
  await expect
    .poll(() => picture.evaluate((canvas) => canvas.width === canvas.clientWidth && canvas.width > 550))
    .toBe(true);
  await frames(page);
  expect(await drawsAfter(() => frames(page, 30))).toBe(0);
});

test('it turns by mouse, touch and keyboard, zooms, and is saved with its labels', async ({ page }) => {
  const { explorer, picture } = await open(page);
  const home = await placeOf(picture, 'v1');
  const { x, y } = await picture.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...xs) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: xs.map((along, id) => ({ x: x + along, y: y + 100, id })),
    });
  const swipe = async (from, to) => {
    await touch('touchStart', ...from);
    await touch('touchMove', ...to);
    await touch('touchEnd');
  };
  const moves = [
    () => picture.dragTo(picture, { sourcePosition: { x: 300, y: 60 }, targetPosition: { x: 240, y: 30 } }),
    () => picture.press('ArrowUp'),
    () => picture.press('-'),
    () => swipe([300], [240]),
    () => swipe([150, 350], [180, 320]),
  ];
  for (const move of moves) {
    await move();
    await expect.poll(() => placeOf(picture, 'v1')).not.toEqual(home);
    await explorer.getByRole('button', { name: 'Reset view' }).click();
    await expect.poll(() => placeOf(picture, 'v1')).toEqual(home);
  }

  const saving = page.waitForEvent('download');
  await explorer.getByRole('button', { name: 'Save picture' }).click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe('Lagrange-2-triangle.png');
  const png = await readFile(await download.path());
  await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = Object.assign(document.createElement('canvas'), {
        id: 'saved',
        width: image.width,
        height: image.height,
      });
      canvas.getContext('2d').drawImage(image, 0, 0);
      document.body.append(canvas);
    },
    [...png],
  );
  // It has three times the resolution, so about nine times the pixels of the numbered discs and of the outline.
  for (const colour of [LIGHT_VERTEX, OUTLINE])
    expect(await pixelsLike(page.locator('#saved'), colour)).toBeGreaterThan(
      7 * (await pixelsLike(picture, colour)),
    );
});

test('a hundred pictures share one context, leave nothing behind, and survive its loss', async ({ page }) => {
  const { explorer, picture } = await open(page);
  const start = await graphicsCounts(page);
  expect(start.live).toBeGreaterThan(0);
  await explorer.getByRole('button', { name: 'Dof 4' }).click();
  await expect.poll(async () => (await graphicsCounts(page)).live).toBeGreaterThan(start.live);

  await page.getByRole('tab', { name: 'Reference cells' }).click();
  const cells = panel(page, 'Reference cells');
  await placeOf(pictureOf(cells), 'f3');
  await page.setViewportSize({ width: 620, height: 300 });
  await cells.getByRole('combobox', { name: 'Cell' }).evaluate(async (menu) => {
    for (let mount = 0; mount < 100; mount++) {
      menu.selectedIndex = mount % 3;
      menu.dispatchEvent(new Event('change', { bubbles: true }));
      for (const draws = window.counts.draws; window.counts.draws === draws;)
        await new Promise(requestAnimationFrame);
    }
  });
  await page.setViewportSize({ width: 800, height: 440 });
  await page.getByRole('tab', { name: 'Element' }).click();
  await explorer.getByLabel('Deselect the dof').click();
  await page.mouse.move(0, 0);
  await placeOf(picture, 'e0');
  await expect.poll(() => graphicsCounts(page)).toMatchObject({ contexts: 1, live: start.live });
  // One for ribbons, one for plain surfaces, and one for surfaces with values.
  expect((await graphicsCounts(page)).programs).toBe(3);

  const outline = await pixelsLike(picture, OUTLINE);
  await page.evaluate(async () => {
    const [context] = window.contexts;
    const extension = context.getExtension('WEBGL_lose_context');
    const event = (name) =>
      new Promise((resolve) => context.canvas.addEventListener(name, () => setTimeout(resolve)));
    extension.loseContext();
    await event('webglcontextlost');
    extension.restoreContext();
    await event('webglcontextrestored');
  });
  await frames(page);
  expect(outline).toBeGreaterThan(300);
  expect(await pixelsLike(picture, OUTLINE)).toBe(outline);
});
