import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expectSource, mathematics, openMenu, typeAtEnd } from './support/page';
import { expect, openExample, panel, showPanel, sourceEditor, statusLine, test } from './support/playground';
import { serveSite } from './support/staticServer';

async function expectAccessible(page: Page, within = 'html') {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(within)
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.map(
      ({ id, nodes }) => `${id}: ${nodes.map((node) => `${node.html.slice(0, 200)} ${node.failureSummary}`)}`,
    ),
  ).toEqual([]);
}

test('axe finds nothing serious in any panel or menu', async ({ page }) => {
  await openExample(page, 'poisson');
  await expect(sourceEditor(page)).toBeVisible();
  await expectAccessible(page);
  for (const title of ['Tensor', 'Solve', 'Reference cells', 'Stages', 'WGSL']) {
    await expect(await showPanel(page, title)).toContainText(/\w/);
    await expectAccessible(page, `[role="tabpanel"][aria-label="${title}"]`);
  }
  for (const name of ['Examples', 'Open', 'Options', 'View', 'Share', 'Download']) {
    await expect(await openMenu(page, name)).toBeVisible();
    await expectAccessible(page, ':popover-open');
  }
});

test('the dark theme and the presentation size apply, are accessible, and are remembered', async ({
  page,
}) => {
  await openExample(page, 'poisson');
  await typeAtEnd(page, 'wrong)');
  const lineHeight = async () =>
    (await sourceEditor(page).locator('.view-line').first().boundingBox())?.height ?? 0;
  const normal = await lineHeight();
  const view = await openMenu(page, 'View');
  await view.getByRole('button', { name: 'Dark' }).click();
  await view.getByLabel('Presentation size').check();
  await expect.poll(lineHeight).toBeGreaterThan(1.3 * normal);
  await expect(sourceEditor(page)).toHaveCSS('background-color', 'rgb(25, 27, 31)');
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByLabel('Search the reference').fill('dot');
  await expectAccessible(page);
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 27, 31)');
  await expect(page.locator('html')).toHaveCSS('font-size', '20px');
});

test('the gallery is a course, and the reference can be searched', async ({ page }) => {
  await openExample(page, 'poisson');
  const gallery = await openMenu(page, 'Examples');
  await expect(gallery.getByRole('link').first()).toContainText('mass matrix');
  await gallery.getByRole('link', { name: /Maxwell/ }).hover();
  await expect(gallery.locator('.example-notes')).toContainText(/Maxwell.*Try\./);

  await page.getByRole('button', { name: 'Help' }).click();
  const help = page.getByRole('complementary', { name: 'Help' });
  await help.getByLabel('Search the reference').fill('dot');
  await expect(help.getByRole('article').first()).toContainText(/^dot\(.*UFL/i);
  await help.getByRole('button', { name: 'UFL' }).click();
  await help.getByLabel('Search the reference').fill('derivatve');
  await expect(help.getByRole('article')).toContainText('derivative(');
});

test('the keyboard alone reaches examples, the editor, dividers and tabs', async ({ page }) => {
  await openExample(page, 'poisson');
  await expect(sourceEditor(page)).toBeVisible();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 40 && !(await page.locator(`${selector}:focus`).count()); presses++)
      await press('Tab');
    await expect(page.locator(`${selector}:focus`)).toHaveCount(1);
  };
  await press('Tab', 'Enter');
  await expect(page.getByRole('link', { name: /mass matrix/ })).toBeVisible();
  await press('ArrowDown', 'Enter');
  await expect(page).toHaveURL(/#example=mass$/);

  await tabTo('[aria-label="Source"] [role="textbox"]');
  await page.keyboard.type('#');
  await expectSource(page, /^##/);
  await press('Escape');
  await tabTo('[role="separator"]');
  const height = async () => (await mathematics(page).boundingBox())?.height ?? 0;
  const before = await height();
  await press('ArrowUp');
  await expect.poll(height).toBeGreaterThan(before);

  await tabTo('[role="tab"]');
  await press('End', 'Tab', 'Enter');
  await expect(panel(page, 'Reference cells')).toBeVisible();
  await expect(mathematics(page)).toBeHidden();
  await press('Enter');
  await expect(mathematics(page)).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the panes are tabs, and nothing is wider than the screen', async ({ page }) => {
    await openExample(page, 'stokes');
    for (const name of ['Mathematics', 'Explore', 'Code', 'Source']) {
      await page.getByRole('tab', { name, exact: true }).tap();
      await expect(page.locator('section.pane:visible')).toHaveAttribute('aria-label', name);
      expect(await page.getByRole('region', { name, exact: true }).boundingBox()).toMatchObject({
        x: 0,
        width: 390,
      });
    }
    for (const name of ['Examples', 'Options', 'Share'])
      await expect(await openMenu(page, name)).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
});

test.describe('after the first visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the page works offline, panels never opened before included', async ({ page }) => {
    // A server of its own, to switch off: a browser's offline mode does not reach every worker.
    const server = await serveSite();
    try {
      await page.goto(server.url);
      await page.evaluate(async () => void (await navigator.serviceWorker.ready));
    } finally {
      server.close();
    }
    await page.goto('about:blank');
    await page.goto(`${server.url}#example=mass`);
    await typeAtEnd(page, '# offline');
    await expect(statusLine(page)).toContainText('compiled in');
    await expect(await showPanel(page, 'Tensor')).toContainText('12');
  });
});
