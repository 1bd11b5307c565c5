import { CHROMIUM_LAUNCH } from './support/browsers';
import { expect, openPlayground, panel, showPanel, test } from './support/playground';

test.use({ launchOptions: { ...CHROMIUM_LAUNCH, args: ['--disable-gpu', '--disable-software-rasterizer'] } });

test('without WebGL the tables and the formulas remain, with a note and a clean console', async ({
  page,
}) => {
  const messages = [];
  page.on('console', (message) => !message.text().includes('Playwright') && messages.push(message.text()));
  const source = 'element = FiniteElement("Lagrange", "triangle", 2)';
  await openPlayground(page, { source, panel: 'element', maximised: true });

  const explorer = panel(page, 'Element');
  await expect(explorer.getByRole('status')).toContainText('Pictures need WebGL');
  await explorer.getByRole('button', { name: 'Dof 3' }).click();
  await expect(explorer.getByRole('region', { name: 'Dof 3' }).locator('annotation').last()).toHaveText(
    '\\phi_{3} = 4xy',
  );

  const cells = await showPanel(page, 'Reference cells');
  await expect(cells.getByRole('status')).toContainText('Pictures need WebGL');
  await expect(cells.getByRole('rowheader')).toHaveCount(15);
  expect(messages).toEqual([]);
});
