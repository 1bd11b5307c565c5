import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { clipboardText, expect, type Opening, openPlayground, panel, test } from './support/playground';

const lagrange = (
  cell: string,
  degree: number,
): string => `V = FiniteElement("Lagrange", "${cell}", ${degree})
v, u, f = TestFunction(V), TrialFunction(V), Function(V)
`;
const POISSON = `${lagrange('triangle', 1)}a = dot(grad(v), grad(u))*dx + jump(v)*jump(u)*dS
L = f*v*dx + v*ds
M = f*dx`;

async function open(page: Page, source: string, opening: Partial<Opening> = {}): Promise<Locator> {
  await openPlayground(page, { source, panel: 'tensor', maximised: true, ...opening });
  return panel(page, 'Tensor');
}

async function expectEntries(tensor: Locator, entries: string): Promise<void> {
  await expect(tensor.getByRole('table', { name: 'Element tensor' }).getByRole('cell')).toHaveText(
    entries.replaceAll('-', '−').split(/\s+/),
  );
}

const onMesh = (geometry: string, form: string): string => `mesh = Mesh(VectorElement("P", ${geometry}))
V = FunctionSpace(mesh, "P", 1)
v, u, f = TestFunction(V), TrialFunction(V), Coefficient(V)
${form}`;

/** Drags a point of a flat drawing by multiples of the way from vertex 0 to vertex 1, which is to the right. */
async function drag(tensor: Locator, name: string, right: number, up: number): Promise<void> {
  const [start, first, second] = await Promise.all(
    [name, 'Vertex 0', 'Vertex 1'].map(async (each) => {
      const box = await tensor
        .getByLabel(new RegExp(`^${each} at`))
        .locator('.grip')
        .boundingBox();
      if (!box) throw new Error(`${each} is not drawn`);
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }),
  );
  const [{ mouse }, unit] = [tensor.page(), second.x - first.x];
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move(start.x + right * unit, start.y - up * unit);
  await mouse.up();
}

test('a corner of a quadrilateral is dragged, until the cell folds', async ({ page }) => {
  const tensor = await open(page, onMesh('quadrilateral, 1', 'L = v*dx'), { dialect: 'ufl' });
  await expectEntries(tensor, '1/4 1/4 1/4 1/4');
  // On this trapezium, det J = 1 − Y/2.
  await drag(tensor, 'Vertex 2', -0.5, 0);
  await expectEntries(tensor, '5/24 5/24 1/6 1/6');
  await expect(tensor.locator('.tensor-fold')).toHaveCount(0);

  await drag(tensor, 'Vertex 2', -0.2, -0.7);
  await expect(tensor.getByRole('alert')).toContainText('This quadrilateral folds over');
  await expect(tensor.locator('.tensor-fold')).toBeVisible();
  await expect(tensor.getByRole('table', { name: 'Element tensor' })).toHaveCount(0);
  await expect(tensor.getByRole('button', { name: 'Race CPU and GPU' })).toBeDisabled();
});

test('a mid-edge node bends its edge, by pointer and by keyboard, and the points follow', async ({
  page,
}) => {
  const tensor = await open(page, onMesh('triangle, 2', 'M = f*dx + f*ds'), { dialect: 'ufl' });
  await expectEntries(tensor, '1/2');
  // A parabola adds two thirds of its chord times its height.
  await drag(tensor, 'Node 5', 0, -0.15);
  await expectEntries(tensor, '3/5');
  const node = tensor.getByLabel(/^Node 5 at/);
  for (let step = 0; step < 9; step++) await node.press('ArrowUp');
  await expect(node).toHaveAccessibleName(/at \(0\.5, 0\.3\)/);
  await expect(tensor.getByRole('alert')).toContainText('This triangle folds over');
  await expect(tensor.locator('.tensor-fold')).toBeVisible();
  for (let step = 0; step < 3; step++) await node.press('ArrowDown');
  await expectEntries(tensor, '2/5');

  await tensor.getByLabel('Integral').selectOption({ label: 'M: exterior facet, ds' });
  await tensor.getByLabel('Facet').selectOption('2');
  await tensor.getByLabel('Rule', { exact: true }).selectOption({ label: 'degree 1, 1 point' });
  await tensor.getByRole('button', { name: '1 point' }).click();
  await expect(tensor.getByRole('cell', { name: '(1/2, 3/20)' })).toBeVisible();
});

test('hexahedra meet in any orientation, on either device', { tag: '@webgpu' }, async ({ page }) => {
  const source = onMesh('hexahedron, 1', 'M = (jump(f)**2 + f("+")*f("-"))*dS');
  const tensor = await open(page, source, { dialect: 'ufl' });
  // Facet 0 is z = 1, over which (x + 2y)² integrates to 8/3.
  await tensor.getByLabel('f =').fill('x + 2*y');
  await tensor.getByLabel('of −').selectOption('5');
  for (const label of ['aligned', 'turned 90°', 'turned 270°, mirrored']) {
    await tensor.getByLabel('Orientation').selectOption({ label });
    await expect(tensor.locator('.tensor-panel')).toHaveAttribute('aria-busy', 'false');
    await expectEntries(tensor, '8/3');
  }
  await tensor.getByLabel('Device').selectOption('gpu');
  await expect(tensor).toContainText('single precision; within');
  await expectEntries(tensor, '2.667');
});

test('the tensor follows a vertex, by pointer and by keyboard, and is copied', async ({ page }) => {
  const tensor = await open(page, POISSON);
  await expectEntries(tensor, '1 -1/2 -1/2  -1/2 1/2 0  -1/2 0 1/2');
  await expect(tensor).toContainText('3 × 3 · symmetric · rank 2 · eigenvalues 0, 1/2, 3/2');
  await expect(tensor).toContainText('CPU, WebAssembly SIMD, double precision');

  const grip = (vertex: number): Locator => tensor.getByLabel(new RegExp(`^Vertex ${vertex} at`));
  const [from, to] = await Promise.all([2, 0].map((vertex) => grip(vertex).locator('.grip').boundingBox()));
  if (!from || !to) throw new Error('The vertices are not drawn');
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + (to.y - from.y) / 2);
  await expectEntries(tensor, '5/4 -1/4 -1  -1/4 1/4 0  -1 0 1');
  await page.mouse.move(x, y + to.y - from.y);
  await page.mouse.up();
  await expect(tensor.getByRole('alert')).toContainText('This triangle is degenerate');
  await expect(tensor).not.toContainText('NaN');

  await grip(2).press('ArrowUp');
  await expect(grip(2)).toHaveAccessibleName(/at \(0, 0\.05\)/);
  await tensor.getByRole('button', { name: 'Vertices' }).click();
  await tensor.getByLabel('y of vertex 2').fill('2');
  await page.keyboard.press('Escape');
  await expectEntries(tensor, '5/4 -1 -1/4  -1 1 0  -1/4 0 1/4');

  await tensor.getByRole('button', { name: 'Copy as' }).click();
  await tensor.getByRole('button', { name: 'CSV' }).click();
  await expect(tensor).toContainText('Copied as CSV');
  expect(await clipboardText(page)).toBe('1.25,-1,-0.25\n-1,1,0\n-0.25,0,0.25\n');
});

test('integrals, facets, coefficients and rules are chosen', async ({ page }) => {
  const tensor = await open(page, POISSON);
  const choose = (label: string, option: string): Promise<unknown> =>
    tensor.getByLabel(label, { exact: true }).selectOption({ label: option });

  await choose('Integral', 'L: cell, dx');
  await tensor.getByLabel('f =').fill('x +');
  await expect(tensor.getByLabel('f =')).toHaveAttribute('aria-invalid', 'true');
  await tensor.getByLabel('f =').fill('x');
  await expectEntries(tensor, '1/24 1/12 1/24');
  await choose('Rule', 'degree 1, 1 point');
  await expectEntries(tensor, '1/18 1/18 1/18');
  await expect(tensor).toContainText('Differs from the default rule by 33.3%');
  await expect(tensor.locator('.tensor-point text')).toHaveText(['1/2']);
  await choose('Rule', 'default');

  await choose('Integral', 'M: cell, dx');
  await expectEntries(tensor, '1/6');
  await choose('Integral', 'L: exterior facet, ds');
  await choose('Facet', '1');
  await expectEntries(tensor, '1/2 0 1/2');

  await choose('Integral', 'a: interior facet, dS');
  await choose('of −', '2');
  await expect(tensor.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '1/3',
    '0',
    '1/6',
    '−1/3',
    '−1/6',
    '0',
  ]);
  await expect(tensor.getByRole('rowheader').nth(3)).toContainText('v⁻');
  const { violations } = await new AxeBuilder({ page }).include('.tensor-panel').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test('a trilinear form on an interval is shown a slice at a time, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const source = `V = FiniteElement("Lagrange", "interval", 1)
t, v, u = BasisFunction(V), BasisFunction(V), BasisFunction(V)
a = t*v*u*dx`;
  const tensor = await open(page, source);
  await expectEntries(tensor, '1/4 1/12 1/12 1/12');
  await tensor.getByLabel('Dof of t').fill('1');
  await expectEntries(tensor, '1/12 1/12 1/12 1/4');
  expect(await tensor.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});

test('a large tensor is a picture, and only the numbers in view are drawn', async ({ page }) => {
  const tensor = await open(page, `${lagrange('tetrahedron', 7)}a = v*u*dx`);
  await expect(tensor.locator('canvas')).toHaveAttribute('width', '120');
  await tensor.getByRole('button', { name: 'Numbers' }).click();
  const table = tensor.getByRole('table', { name: 'Element tensor' });
  await table.press('End');
  await expect(tensor).toContainText('A[0, 119] =');
  await expect(table.locator('.cursor')).toBeInViewport();
  expect(await table.getByRole('cell').count()).toBeLessThan(1000);
});

test('the GPU can be forced, and is raced against the CPU', { tag: '@webgpu' }, async ({ page }) => {
  const tensor = await open(page, POISSON);
  await tensor.getByLabel('Device').selectOption('gpu');
  await expect(tensor).toContainText(/\(.+\), single precision; within \S+ of the CPU/);
  await tensor.getByRole('button', { name: 'Race CPU and GPU' }).click();
  await expect(tensor.getByText(/cells a second/)).toHaveCount(2);
  await expect(tensor).toContainText('cells a second over 1,000,000 · CPU');
  await expect(tensor).toContainText(/Largest difference: [\d.]+e−[78] of the largest entry/);
});

test('a long run shows progress, and is cancelled', { tag: '@webgpu' }, async ({ page }) => {
  const tensor = await open(page, `${lagrange('tetrahedron', 3)}a = f*dot(grad(v), grad(u))*dx`);
  await tensor.getByRole('button', { name: 'Race CPU and GPU' }).click();
  await expect(tensor.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d+/);
  await tensor.getByRole('button', { name: 'Cancel' }).click();
  await expect(tensor.getByRole('progressbar')).toHaveCount(0);
  await tensor.getByLabel('f =').fill('0');
  await expect(tensor).toContainText('rank 0');
});
