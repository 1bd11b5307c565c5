import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { errorNote, mathematics, openMenu, typeAtEnd } from './support/page';
import {
  expect,
  linkTo,
  openExample,
  panel,
  replaceSource,
  settled,
  showPanel,
  statusLine,
  test,
} from './support/playground';

/** Its solution is x(1 − x), which quadratic elements hold exactly. */
const PARABOLA = `from fenics import *
mesh = UnitSquareMesh(4, 4)
V = FunctionSpace(mesh, "P", 2)
u, v = TrialFunction(V), TestFunction(V)
stiffness = inner(grad(u), grad(v))*dx
w = Function(V)
solve(stiffness == 2*v*dx, w, DirichletBC(V, 0, "near(x[0], 0) || near(x[0], 1)"))
print("integral: %.6f" % assemble(w*dx))
plot(w)
File("out/w.pvd") << w
`;
const START = 'from fenics import *\nmesh = UnitSquareMesh(2, 2)\n';
const ENDLESS = `${START}print("begun")\nwhile True:\n    n = 1\n    pass\n`;

const output = (page: Page) => panel(page, 'Output');
const printed = (page: Page) => output(page).getByRole('group', { name: 'Printed output' });
const button = (page: Page, name: string) => output(page).getByRole('button', { name, exact: true });

test('a script pasted over an example runs with no further click, and a form brings the panels back', async ({
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openExample(page, 'stokes');
  expect(fetched.filter((url) => /assets\/script/i.test(url))).toEqual([]);

  await replaceSource(page, PARABOLA);
  await expect(printed(page)).toHaveText('integral: 0.166667');
  await expect(output(page).getByRole('img')).toHaveAccessibleName(
    /solution w, .* from (0|−?[\d.]+e−1\d) to 0\.25\./,
  );
  await expect(page).toHaveTitle(/^Stokes\.py/);
  await expect(mathematics(page)).toContainText('stiffness');
  await expect(mathematics(page)).not.toContainText('Taylor-Hood');
  await expect(panel(page, 'C++').getByRole('button', { name: 'Copy kernel' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).include('[aria-label="Output"]').analyze();
  expect(violations).toEqual([]);

  const download = page.waitForEvent('download');
  await (await openMenu(page, 'Files')).getByRole('button', { name: 'out/w.pvd' }).click();
  expect((await download).suggestedFilename()).toBe('w.pvd');

  await page.reload();
  await expect(printed(page)).toHaveText('integral: 0.166667');
  await expect(await showPanel(page, 'Element')).toContainText('element of u');
  await expect(await showPanel(page, 'Tensor')).toContainText('not for scripts');

  await replaceSource(page, 'V = FiniteElement("Lagrange", "triangle", 1)\nmine = Function(V)\nM = mine*dx');
  await expect(panel(page, 'Tensor')).toContainText('mine');
  await expect(page.getByRole('tab', { name: 'Solve' })).toBeVisible();
});

test('an opened script reruns as it is typed, and an error keeps the frames before it', async ({ page }) => {
  await openExample(page, 'mass');
  const source = `${START}V = FunctionSpace(mesh, "P", 1)\nfor k in range(3):\n    plot(interpolate(Constant(k), V), title=f"level {k}")\nprint(mesh.num_cells())\n`;
  const chooser = page.waitForEvent('filechooser');
  await (await openMenu(page, 'Open')).getByRole('button', { name: 'Open a file' }).click();
  await (await chooser).setFiles({ name: 'Levels.py', mimeType: 'text/plain', buffer: Buffer.from(source) });
  await expect(printed(page)).toHaveText('8');
  await settled(page);

  await typeAtEnd(page, 'print(mesh.num_vertices()); missing');
  await expect(errorNote(page)).toContainText(/Line 7.*missing/);
  await expect(printed(page)).toHaveText('8\n9');
  await expect(output(page)).toContainText('level 2');
  await output(page).getByRole('slider').fill('1');
  await expect(output(page)).toContainText('level 0');
});

test('Stop ends an endless loop, which then waits for Run', async ({ page }) => {
  await page.goto(linkTo({ source: ENDLESS }));
  await expect(printed(page)).toHaveText('begun');
  await expect(output(page).getByRole('progressbar')).toHaveAccessibleName(/Running line [4-6]/);
  // After three seconds, a script counts as long.
  await page.waitForTimeout(3200);
  const worker = page.workers().find((each) => each.url().includes('/script-'));
  const closed = worker.waitForEvent('close');
  await button(page, 'Stop').click();
  await expect(statusLine(page)).toContainText('stopped');
  await closed;
  await expect(printed(page)).toHaveText('begun');

  await page.getByRole('region', { name: 'Source' }).locator('.view-line', { hasText: 'pass' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('; print("once"); break');
  await expect(statusLine(page)).toContainText('press Run');
  await expect(printed(page)).toHaveText('begun');
  await button(page, 'Run').click();
  await expect(printed(page)).toHaveText('begun\nonce');
});

test('a script that was running when its tab died does not start by itself', async ({
  page,
  browser,
  baseURL,
}) => {
  const link = linkTo({ source: ENDLESS, panel: 'solve', maximised: true });
  await page.goto(link);
  await expect(printed(page)).toHaveText('begun');
  // A tab that crashes leaves its storage as it is at this moment.
  const storageState = await page.context().storageState();

  await page.reload();
  await expect(printed(page)).toHaveText('begun');
  await page.close();

  const after = await browser.newPage({ storageState, baseURL });
  await after.goto(link);
  await expect(output(after)).toContainText('may have crashed');
  expect(after.workers()).toEqual([]);
  await button(after, 'Run').click();
  await expect(printed(after)).toHaveText('begun');
  await after.close();
});

test('the scripts of the gallery open by their links and from the menu', async ({ page }) => {
  await openExample(page, 'script-poisson');
  await expect(printed(page)).toContainText('0.07367');
  await expect(mathematics(page)).toContainText('Fourier series');
  await (await openMenu(page, 'Examples')).getByRole('link', { name: 'A convergence table' }).click();
  await expect(output(page).getByRole('img', { name: /^A graph of error/ })).toBeVisible();
});
