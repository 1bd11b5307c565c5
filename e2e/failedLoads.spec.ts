// Playwright's own `test`, since a request that fails is an error in the console.
import { expect, type Page, test } from '@playwright/test';
import { openPlayground } from './support/playground';

const source = `V = FiniteElement("Lagrange", "triangle", 1)
mine = Function(V)
M = mine*dx`;

const tensorPanel = (page: Page) => page.getByRole('tabpanel', { name: 'Tensor' });
const tryAgain = (page: Page) => page.getByRole('button', { name: 'Try again' }).first().click();

async function failToShowTensor(page: Page, files: RegExp): Promise<void> {
  await openPlayground(page, { source, panel: 'cells', maximised: true });
  await page.route(files, (route) => route.abort());
  await page.getByRole('tab', { name: 'Tensor' }).click();
  await expect(tensorPanel(page)).toContainText('could not be shown');
}

const PARTS = {
  'its own code': /TensorPanel-.*\.js/,
  'its style sheet': /TensorPanel-.*\.css/,
  'code that it imports': /assets\/(?!TensorPanel-)[^/]*\.js/,
};

for (const [part, files] of Object.entries(PARTS)) {
  test(`Try again shows a panel after ${part} failed to load`, async ({ page }) => {
    await failToShowTensor(page, files);
    await page.unrouteAll();
    await tryAgain(page);
    await expect(tensorPanel(page).getByRole('button', { name: 'Race CPU and GPU' })).toBeEnabled();
    await expect(tensorPanel(page)).toContainText('mine');
  });
}

test('without a network, Try again keeps the page, and works when the network is back', async ({ page }) => {
  await failToShowTensor(page, /./);
  const asked = page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch');
  await tryAgain(page);
  await asked;
  await expect(tensorPanel(page)).toContainText('could not be shown');
  await page.unrouteAll();
  await tryAgain(page);
  await expect(tensorPanel(page)).toContainText('mine');
});

test('Try again brings the editor, with what was typed meanwhile', async ({ page }) => {
  await page.route(/useEditor-.*\.js/, (route) => route.abort());
  await openPlayground(page, { source });
  const pane = page.getByRole('region', { name: 'Source' });
  await expect(pane).toContainText('could not be shown');
  await pane.locator('textarea').fill(`${source} # kept`);
  await page.unrouteAll();
  await pane.getByRole('button', { name: 'Try again' }).click();
  await expect(pane.locator('.view-lines')).toContainText('kept');
});

test('where a failure lasts as long as the page, Try again reloads it with the session', async ({ page }) => {
  await failToShowTensor(page, PARTS['its own code']);
  const reloaded = page.waitForEvent('load');
  await page.route(
    (url) => url.pathname.endsWith('/'),
    async (route) => {
      if (route.request().isNavigationRequest())
        await page.route(PARTS['its own code'], (chunk) => chunk.continue());
      await route.continue();
    },
  );
  await tryAgain(page);
  await reloaded;
  await expect(tensorPanel(page)).toContainText('mine');
});
