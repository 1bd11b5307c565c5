import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import type { SolveState } from '../src/app/solve/state';
import { solveDataOf } from '../src/examples/solveData';
import { bytesOfFixture, gridFile } from '../src/solver/gmsh/testing/meshFiles';
import { errorNote, openMenu } from './support/page';
import { clipboardText, expect, openPlayground, panel, test } from './support/playground';

const read = (path: string) => readFileSync(new URL(`../src/${path}`, import.meta.url), 'utf8');
const POISSON = read('examples/sources/Poisson.form');
const square = (resolution: number) => ({ shape: 'square', resolution }) as const;

async function openSolve(page: Page, source: string, solve: Partial<SolveState>): Promise<Locator> {
  await openPlayground(page, { source, panel: 'solve', maximised: true, states: { solve } });
  return panel(page, 'Solve');
}

const picture = (solve: Locator) =>
  solve.getByRole('img', { name: /^The (solution|null vector|coefficient)/ });
const show = (solve: Locator, tab: string) => solve.getByRole('button', { name: tab, exact: true }).click();

async function download(page: Page, item: string): Promise<string> {
  await page.getByRole('button', { name: 'Export' }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: item }).click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

async function openMesh(page: Page, name: string, buffer: Buffer): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open Gmsh' }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

test.describe('a mesh file', { tag: '@solve' }, () => {
  const SOURCE = 'f = Function(FiniteElement("Lagrange", "triangle", 1))\nM = f*dx';
  const DATA = { coefficients: [{ name: 'f', value: '7' }] };
  /** 2.3 MB */
  const large = () => gridFile(140, { version: 4, isBinary: true });

  test('travels in the link if it is small, even in binary', async ({ page, browser }) => {
    const solve = await openSolve(page, SOURCE, DATA);
    await openMesh(page, 'plate.msh', bytesOfFixture('binary41'));
    await expect(solve).toContainText('M = 14');
    await expect(await openMenu(page, 'Share')).toContainText('Link copied');

    const stranger = await browser.newPage();
    await stranger.goto(await clipboardText(page));
    await expect(panel(stranger, 'Solve')).toContainText('M = 14');
    await stranger.close();
  });

  test('is kept in the browser if it is large, and asked for in any other', async ({ page, browser }) => {
    const solve = await openSolve(page, SOURCE, DATA);
    await openMesh(page, 'grid.msh', large());
    await expect(solve).toContainText('39,200 cells');
    await page.reload();
    await expect(solve).toContainText('39,200 cells');
    const share = await openMenu(page, 'Share');
    await expect(share).toContainText('Link copied');
    await expect(share).toContainText('The mesh grid.msh is too large for a link');

    const stranger = await browser.newPage();
    await stranger.goto(await clipboardText(page));
    const theirs = panel(stranger, 'Solve');
    await expect(errorNote(stranger)).toContainText('The mesh grid.msh is not in this browser');
    await expect(theirs).not.toContainText('M =');
    await expect(picture(theirs)).toHaveCount(0);
    await openMesh(stranger, 'grid.msh', large());
    await expect(theirs).toContainText('39,200 cells');
    await expect(theirs).toContainText('M = 7');
    await stranger.close();
  });

  test('opens where storage is blocked, with a warning that it will not last', async ({ page }) => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Blocked', 'SecurityError');
      };
    });
    const solve = await openSolve(page, SOURCE, DATA);
    await openMesh(page, 'grid.msh', large());
    await expect(solve).toContainText('39,200 cells');
    await expect(page.getByText('could not be saved')).toBeVisible();
    await page.reload();
    await expect(errorNote(page)).toContainText('is not in this browser');
    await solve.getByRole('button', { name: 'Use a built-in mesh' }).click();
    await expect(solve).toContainText('512 cells');
    await expect(solve).toContainText('M = 7');
  });
});

test.describe('the Solve panel', { tag: '@solve' }, () => {
  test.use({ viewport: { width: 1000, height: 620 } });

  test('follows its data, reads out values, exports, and keeps the data', async ({ page }) => {
    const solve = await openSolve(page, POISSON, { mesh: square(4) });
    await solve.getByLabel('f', { exact: true }).fill('sin(');
    await expect(solve.getByRole('alert')).toContainText('In the value of f');
    await solve.getByLabel('f', { exact: true }).fill('0');
    await solve.getByLabel('Boundary value').fill('1 + 2*x');
    await expect(picture(solve)).toHaveAccessibleName(/solution u, as a coloured surface, from 1 to 3\./);
    await picture(solve).hover();
    const readout = await solve.locator('.viewport-readout').innerText();
    const [, value, x] = /u = ([\d.]+) at \(([\d.]+),/.exec(readout)?.map(Number) ?? [];
    expect(value).toBeCloseTo(1 + 2 * x, 1);

    await solve.getByLabel('Resolution').press('ArrowRight');
    await expect(solve).toContainText('49 unknowns');
    await show(solve, 'Matrix');
    await expect(
      solve.getByRole('img', { name: 'The sparsity pattern of the 49 × 49 matrix.' }),
    ).toBeVisible();
    // 24 fixed dofs, and the five-point stencil on 5 × 5 points.
    await expect(solve).toContainText('129, or');
    expect(await download(page, 'Matrix (Matrix Market)')).toMatch(/^%%MatrixMarket.*\n.*\n49 49 /);
    expect(await download(page, 'Solution (VTU)')).toContain('NumberOfPoints="49" NumberOfCells="72"');

    await page.reload();
    await expect(solve.getByLabel('Boundary value')).toHaveValue('1 + 2*x');
    await expect(solve).toContainText('49 × 49');
  });

  test('explains a singular system, pins the pressure, and finds the rates', async ({ page }) => {
    const solve = await openSolve(page, read('examples/sources/Stokes.form'), {
      ...solveDataOf('stokes'),
      mesh: square(4),
      pinned: [],
    });
    await expect(solve.getByRole('alert')).toContainText('p is fixed only up to a constant');
    await expect(picture(solve)).toHaveAccessibleName(/null vector/);
    await solve.getByRole('button', { name: 'Pin the constant' }).click();
    await expect(picture(solve)).toHaveAccessibleName(/solution \|u\|, as arrows, from 0 to 1\./);
    await solve.getByLabel('Field').selectOption('p');
    await expect(picture(solve)).toHaveAccessibleName(/solution p/);

    await show(solve, 'Rates');
    await solve.getByRole('button', { name: 'Run study' }).click();
    await expect(solve.getByRole('table', { name: 'Errors' }).getByRole('row')).toHaveCount(7, {
      timeout: 60_000,
    });
    const rates = await solve
      .getByRole('table', { name: 'Observed rates' })
      .locator('td:last-child')
      .allInnerTexts();
    expect(rates.map((rate) => Math.round(Number(rate)))).toEqual([3, 2, 2, 1]);
  });

  test('plays through time', async ({ page }) => {
    const coefficients = Object.entries({ u0: '0', f: '2', k: 'dt' }).map(([name, value]) => ({
      name,
      value,
    }));
    const time = { coefficient: 'u0', step: 0.5, steps: 4 };
    const solve = await openSolve(page, read('examples/sources/Heat.form'), {
      mesh: square(2),
      coefficients,
      dirichlet: [],
      time,
    });
    await expect(picture(solve)).toHaveAccessibleName(/from 1 to 1\./);
    await solve.getByRole('button', { name: 'Play' }).click();
    await expect(picture(solve)).toHaveAccessibleName(/from 1 to 4\./);
    await expect(solve.getByRole('slider', { name: 'Time' })).toHaveAttribute('aria-valuetext', 't = 2');
    await expect(solve.getByRole('button', { name: 'Play' })).toBeVisible();
  });

  test('lists the residuals of Newton’s method, and is honest about the GPU', async ({ page }) => {
    const solve = await openSolve(
      page,
      read('examples/sources/NewtonQuadrature.form'),
      solveDataOf('newton-quadrature'),
    );
    await show(solve, 'Residuals');
    await expect(solve.getByRole('table', { name: 'Residuals' }).getByRole('row')).toHaveCount(1 + 5);
    await solve.getByLabel('Assembly').selectOption('gpu');
    await expect(solve).toContainText(
      /The GPU assembled this in single precision: trust about [2-5] digits/,
      { timeout: 60_000 },
    );
    // Rounding to single precision makes this singular matrix look regular.
    await solve.getByRole('button', { name: 'Remove the condition' }).click();
    await expect(solve.getByRole('alert')).toContainText('no Dirichlet condition', { timeout: 60_000 });
  });

  test('opens a Gmsh file with its groups, and keeps it when the next is bad', async ({ page }) => {
    const solve = await openSolve(page, `${POISSON}M = f*ds(3)`, {});
    const open = (text: string) => openMesh(page, 'plate.msh', Buffer.from(text, 'latin1'));
    const plate = read('solver/gmsh/fixtures/plate41.msh');
    await open(plate);
    await expect(solve).toContainText('M = 4');
    await solve.getByLabel('ds inlet').fill('3');
    await expect(solve).toContainText('M = 5');
    await open(plate.replace('4.1 0 8', '4.1 1 8'));
    await expect(solve.getByRole('alert')).toContainText(
      'Line 2 of the mesh file: the file calls itself binary',
    );
    await expect(solve).toContainText('M = 5');
  });

  test('offers the meshes that the domain of the forms can take', async ({ page }) => {
    const solve = await openSolve(page, POISSON.replace('"triangle"', '"quadrilateral"'), {});
    await expect(solve).toContainText('289 unknowns');
    await solve.getByLabel('Shape').selectOption('Disc');
    await expect(solve).toContainText('1,313 unknowns');
    await expect(solve.getByLabel('Shape')).toContainText('Distorted square');
    await expect(solve.getByLabel('Shape')).not.toContainText('Sphere');
  });

  test('refuses a problem that is too large, and cancels one that is long', async ({ page }) => {
    const source = POISSON.replace('"triangle", 1', '"tetrahedron", 2');
    const solve = await openSolve(page, source, { mesh: { shape: 'cube', resolution: 24 } });
    await expect(solve.getByRole('alert')).toContainText('117,649 unknowns, and the limit is 70,000');
    await solve.getByLabel('Resolution').press('ArrowLeft');
    await solve.getByRole('button', { name: 'Cancel' }).click();
    await expect(solve).toContainText('cancelled');
    await solve.getByLabel('Resolution').fill('1');
    await expect(picture(solve)).toHaveAccessibleName(/solution u, as a coloured slice/);
  });
});

test(
  'a plate is clamped or supported, and a multiplier shows its value',
  { tag: '@solve' },
  async ({ page }) => {
    const open = (file: string, id: string) =>
      openPlayground(page, {
        source: read(`examples/sources/${file}.ufl`),
        dialect: 'ufl',
        panel: 'solve',
        maximised: true,
        states: { solve: solveDataOf(id) as SolveState },
      });
    const solve = panel(page, 'Solve');
    await open('ArgyrisPlate', 'argyris-plate');
    await expect(picture(solve)).toHaveAccessibleName(/to 0\.0012[67]\./);
    await solve.getByLabel('Clamped').uncheck();
    await expect(picture(solve)).toHaveAccessibleName(/to 0\.00406\./);

    await open('PureNeumann', 'pure-neumann');
    await solve.getByLabel('g', { exact: true }).fill('1');
    await expect(solve).toContainText('c = 5');
  },
);
