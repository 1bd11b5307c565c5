import type { Locator } from '@playwright/test';
import {
  expectTexts,
  graphicsCounts,
  painted,
  pictureOf,
  pixelsLike,
  placeOf,
  watchPictures,
} from './support/pictures';
import { expect, openPlayground, panel, replaceSource, test } from './support/playground';

const STOKES = `P2 = VectorElement("Lagrange", "triangle", 2)
P1 = FiniteElement("Lagrange", "triangle", 1)
TH = P2 + P1
(v, q) = TestFunctions(TH)
L = q*dx`;

const TRIANGLE = 'v0 v1 v2 e0 e1 e2';
const numbers = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k).join(' ');

const [EDGE_COLOUR, ACCENT, HOT, INK] = [
  [10, 117, 97],
  [31, 91, 181],
  [171, 47, 34],
  [31, 35, 40],
];

async function open(page, element = {}) {
  await watchPictures(page);
  await page.setViewportSize({ width: 1000, height: 600 });
  await openPlayground(page, { source: STOKES, panel: 'element', maximised: true, states: { element } });
  const explorer = panel(page, 'Element');
  return { explorer, picture: pictureOf(explorer) };
}

const formulas = (region: Locator) => region.locator('annotation');
const fact = (explorer: Locator, name: string) => explorer.locator(`dt:text-is("${name}") + dd`);

test('every element of the source is shown, and every part of a mixed one', async ({ page }) => {
  const { explorer, picture } = await open(page);
  await expectTexts(picture, `${TRIANGLE} ${numbers(0, 14)}`);
  await expect(fact(explorer, 'Dimension')).toHaveText('15');
  await expect(fact(explorer, 'Dofs')).toHaveText('3 per vertex, 2 per edge');
  await expect(formulas(fact(explorer, 'Sobolev space'))).toHaveText('[H^1]^{2} \\times H^1');

  // Dofs 0, 6 and 12 are all at the first vertex, and each can be clicked.
  for (const dof of ['0', '6', '12']) {
    await picture.click({ position: await placeOf(picture, dof) });
    await explorer
      .getByRole('region', { name: `Dof ${dof}` })
      .getByLabel('Deselect the dof')
      .click();
    await expectTexts(picture, `${TRIANGLE} ${numbers(0, 14)}`);
  }

  await explorer.getByRole('button', { name: 'Component 1' }).click();
  await expectTexts(picture, `${TRIANGLE} ${numbers(6, 11)}`);
  await explorer.getByLabel('Element', { exact: true }).selectOption({ label: 'P1: Lagrange 1' });
  await expectTexts(picture, `${TRIANGLE} 0 1 2`);

  await explorer.getByRole('button', { name: 'Labels' }).click();
  await explorer.getByLabel('Edges').uncheck();
  await expectTexts(picture, 'v0 v1 v2 0 1 2');
  await explorer.getByLabel('Dof numbers').uncheck();
  await expectTexts(picture, 'v0 v1 v2');
  await explorer.getByLabel('Vertices').uncheck();
  await expectTexts(picture, '');
});

test('a dof shows its functional, its polynomial and its surface, by mouse and by keyboard', async ({
  page,
}) => {
  const { explorer, picture } = await open(page, { element: 'P2', part: [0] });
  await picture.click({ position: await placeOf(picture, '3') });
  await expect(formulas(explorer.getByRole('region', { name: 'Dof 3' }))).toHaveText([
    '\\ell_{3}(\\boldsymbol v) = v_{0}(\\tfrac{1}{2}, \\tfrac{1}{2})',
    '\\boldsymbol\\phi_{3} = \\begin{pmatrix} 4xy \\\\ 0 \\end{pmatrix}',
  ]);
  await expect.poll(() => pixelsLike(picture, HOT)).toBeGreaterThan(3000);
  const [a, b] = [await placeOf(picture, '4'), await placeOf(picture, '5')];
  await picture.hover({ position: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 } });
  await expect(explorer.locator('.viewport output')).toHaveText(/^0\.\d{3}$/);

  await explorer.getByRole('button', { name: 'Dof 3' }).focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(formulas(explorer.getByRole('region', { name: 'Dof 2' })).last()).toContainText('-y + 2y^{2}');
  await page.keyboard.press('Escape');
  await expect(explorer.getByText('Click a dof')).toBeVisible();
});

test('the menu gives any family, cell and degree, each with its kind of plot', async ({ page }) => {
  const { explorer, picture } = await open(page);
  const choose = (control, label) => explorer.getByLabel(control, { exact: true }).selectOption({ label });
  const select = (dof) => explorer.getByRole('button', { name: `Dof ${dof}`, exact: true }).click();
  const card = explorer.getByRole('region', { name: /^Dof/ });

  await choose('Element', 'Any element…');
  await choose('Cell', 'interval');
  await expectTexts(picture, 'v0 v1 0 1 2');
  await select(2);
  await expect(formulas(card).last()).toHaveText('\\phi_{2} = 4x - 4x^{2}');
  await expect.poll(() => pixelsLike(picture, ACCENT)).toBeGreaterThan(1000);

  await choose('Family', 'Raviart-Thomas');
  await choose('Degree', 'degree 0');
  await expectTexts(picture, `${TRIANGLE} 0 1 2`);
  await expect(fact(explorer, 'Mapping')).toContainText('contravariant Piola');
  await expect(explorer).toContainText('In UFL this one has degree 1.');
  // Three discs alone have about a thousand pixels; the rest are arrows.
  expect(await pixelsLike(picture, EDGE_COLOUR)).toBeGreaterThan(1800);
  await select(0);
  await expect(card).toContainText('normal moment');
  await expect.poll(() => pixelsLike(picture, INK)).toBeGreaterThan(1000);

  await choose('Family', 'Lagrange + bubble');
  await choose('Cell', 'tetrahedron');
  await select(4);
  await expect(formulas(card).last()).toContainText('256xyz');
  await expect.poll(() => pixelsLike(picture, HOT)).toBeGreaterThan(500);
  const before = await picture.screenshot();
  await card.getByLabel('Slice at z').fill('0.1');
  await expect.poll(async () => before.equals(await picture.screenshot())).toBe(false);

  await choose('Family', 'Quadrature');
  await select(0);
  await expect(card).toContainText('weight is 0.166667');
  await choose('Shape', 'tensor');
  await expect(fact(explorer, 'Values')).toHaveText('3 × 3 tensors');
});

test('all 56 numbers of a quintic tetrahedron stay apart as it turns', async ({ page }) => {
  const element = { family: 'Lagrange', cell: 'tetrahedron', degree: 5, shape: 'single' };
  const { picture } = await open(page, { element, labels: ['dofs'] });
  await expectTexts(picture, numbers(0, 55));
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowUp', 'ArrowUp']) {
    const before = await painted(picture);
    await picture.press(key);
    await expect.poll(() => painted(picture)).not.toEqual(before);
    const texts = await painted(picture);
    const gaps = texts.flatMap((a, k) => texts.slice(0, k).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
    expect(texts).toHaveLength(56);
    expect(Math.min(...gaps)).toBeGreaterThan(16);
  }
});

test('a family is picked from the overview, and shows its basis and its jump', async ({ page }) => {
  const { explorer, picture } = await open(page);
  await explorer.getByLabel('Element', { exact: true }).selectOption({ label: 'All families…' });
  await explorer.getByRole('button', { name: 'Morley on the triangle' }).click();
  await expect(fact(explorer, 'Literature')).toHaveText('Morley (1968)');

  await explorer.getByRole('button', { name: 'all basis functions' }).click();
  const sketches = explorer.getByRole('button', { name: /^Basis function/ });
  await expect(sketches).toHaveCount(6);
  await expect.poll(() => pixelsLike(sketches.first().locator('canvas'), HOT)).toBeGreaterThan(5);
  expect((await graphicsCounts(page)).contexts).toBe(1);
  await sketches.nth(4).click();
  await expect(formulas(explorer.getByRole('region', { name: 'Dof 4' })).first()).toContainText('\\partial');

  await explorer.getByRole('button', { name: 'Continuity' }).click();
  await expect(explorer).toContainText('The gradient jumps, but its mean over each edge is continuous.');
  // The function of dof 4 is x(1 − x), which is 1/4 in the middle of the shared edge and 0 beyond it.
  await expect(explorer.getByRole('status')).toHaveText('Its value jumps by up to 0.25 between these cells.');
  await expect.poll(() => pixelsLike(picture, HOT)).toBeGreaterThan(500);
});

test('a definition follows its edits, and shows what its dofs cannot see', async ({ page }) => {
  const definition = (degree, dofs) => `T = ReferenceCell(triangle)
element = CiarletElement(T, space=polynomials(T, ${degree}), dofs=[${dofs}], name="<b>A&B</b> $_")
a = TestFunction(element)*TrialFunction(element)*dx`;
  await openPlayground(page, { source: definition(1, 'PointValue(v) for v in T.vertices'), dialect: 'ufl' });
  const explorer = panel(page, 'Element');
  const behaviour = explorer.getByRole('region', { name: 'Continuity and convergence' });
  await expect(explorer.getByRole('heading')).toHaveText('<b>A&B</b> $_ on the triangle');
  await expect(behaviour).toContainText('The value is continuous.');

  await replaceSource(page, definition(1, 'PointValue(e) for e in T.edges'));
  await expect(behaviour).toContainText('The value jumps, but its mean over each edge is continuous.');

  const gauss = 'PointValue(e, at=[0.5 + s/sqrt(12)]) for e in T.edges for s in (-1, 1)';
  await replaceSource(page, definition(2, gauss));
  const messages = page.getByRole('group', { name: 'Messages' });
  for (const place of [explorer, messages]) {
    await expect(formulas(place).first()).toHaveText('p = 1 - 6x - 6y + 6x^{2} + 6xy + 6y^{2}');
    await expect.poll(() => pixelsLike(place.getByRole('img'), ACCENT)).toBeGreaterThan(50);
  }
});
