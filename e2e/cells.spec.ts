import { expectTexts, painted, pictureOf, pixelsLike, placeOf, watchPictures } from './support/pictures';
import { expect, openPlayground, panel, test } from './support/playground';

const SOURCE = 'element = FiniteElement("Lagrange", "triangle", 1)';

/** How many vertices, edges and faces each cell has, besides itself. */
const CELLS = {
  interval: [2],
  triangle: [3, 3],
  quadrilateral: [4, 4],
  tetrahedron: [4, 6, 4],
  hexahedron: [8, 12, 6],
};

const FACE_COLOUR = [122, 68, 192];

async function open(page, cells = {}) {
  await watchPictures(page);
  await page.setViewportSize({ width: 1000, height: 600 });
  await openPlayground(page, { source: SOURCE, panel: 'cells', maximised: true, states: { cells } });
  const region = panel(page, 'Reference cells');
  return { region, picture: pictureOf(region) };
}

test('all five cells have every entity labelled, and listed in a table that is linked to the picture', async ({
  page,
}) => {
  const { region, picture } = await open(page);
  for (const [cell, counts] of Object.entries(CELLS)) {
    await region.getByRole('combobox', { name: 'Cell' }).selectOption(cell);
    const names = counts.flatMap((count, d) => Array.from({ length: count }, (_, k) => `${'vef'[d]}${k}`));
    await expectTexts(picture, `${names.join(' ')} c0`);
    await expect(region.getByRole('rowheader')).toHaveCount(names.length + 1);
  }
  const row = (name) => region.locator(`[data-entity="${name}"]`);
  await expect(row('e5').getByRole('cell')).toHaveText(['v2 v6', 'v0 v1 v3 v4 v5 v7']);

  await picture.hover({ position: await placeOf(picture, 'e10') });
  await expect(region.locator('tr[aria-current="true"]')).toHaveAttribute('data-entity', 'e10');
  await expect(row('e10')).toBeInViewport();
  await expect.poll(() => pixelsLike(picture, FACE_COLOUR)).toBeLessThan(100);
  await row('f4').hover();
  await expect.poll(() => pixelsLike(picture, FACE_COLOUR)).toBeGreaterThan(1000);
  await row('f4').press('ArrowDown');
  await expect(row('f5')).toHaveAttribute('aria-current', 'true');

  await region.getByRole('button', { name: 'Labels' }).click();
  await region.getByLabel('Edges').uncheck();
  await expect
    .poll(async () => (await painted(picture)).map(({ text }) => text[0]).join(''))
    .toBe('vvvvvvvvffffffc');
});

test('neighbours agree on their shared edge or face when their vertices are sorted', async ({ page }) => {
  const { region, picture } = await open(page, { cell: 'triangle', view: 'neighbours' });
  const seen = region.getByRole('row', { name: 'Seen as' }).getByRole('cell');
  await expectTexts(picture, '0 1 3 v0 v1 v2 e0 1 2 3 v0 v1 v2 e1');
  await expect(seen).toHaveText(['1 → 3', '1 → 3']);
  await region.getByLabel('Sort the vertices').uncheck();
  await expect(seen).toHaveText(['3 → 1', '1 → 3']);
  await expect(region.getByRole('status')).toContainText('They disagree.');

  await region.getByRole('combobox', { name: 'Cell' }).selectOption('tetrahedron');
  await region.getByLabel('Sort the vertices').check();
  await expect(seen).toHaveText(['1 → 3 → 4', '1 → 3 → 4']);
  await expect(region.getByRole('status')).toContainText('They agree.');
});

test('boxes are numbered as in UFC or as in Basix, and their neighbours can be turned', async ({ page }) => {
  const { region } = await open(page, { cell: 'quadrilateral' });
  const incident = region.locator('[data-entity="e1"]').getByRole('cell').first();
  await expect(incident).toHaveText('v1 v2');
  await region.getByRole('button', { name: 'Basix' }).click();
  await expect(incident).toHaveText('v0 v2');
  await expect(region.locator('[data-entity="v2"]')).toContainText('at (0, 1)');

  await region.getByRole('combobox', { name: 'Cell' }).selectOption('hexahedron');
  await region.getByRole('button', { name: 'Neighbours' }).click();
  await expect(region.getByRole('status')).toContainText('They disagree.');
  await region.getByLabel('Right cell’s view').selectOption({ label: 'mirrored' });
  const seen = region.getByRole('row', { name: 'Seen as' }).getByRole('cell');
  await expect(seen).toHaveText(['1 → 4 → 7 → 10', '1 → 7 → 4 → 10']);
  await region.getByLabel('Right cell’s view').selectOption({ label: 'aligned' });
  await expect(region.getByRole('status')).toContainText('They agree.');
});
