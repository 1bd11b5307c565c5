import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { MASS, openMenu } from './support/page';
import { expect, openExample, openPlayground, test } from './support/playground';

test('Download gives the problem of the Solve panel for DOLFINx, even if the panel was never shown', async ({
  page,
}) => {
  await openExample(page, 'heat');
  const download = page.waitForEvent('download');
  await (await openMenu(page, 'Download')).getByRole('button', { name: '-dolfinx.zip' }).click();
  const files = unzipSync(readFileSync(await (await download).path()));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['Heat-dolfinx/forms.c', 'Heat-dolfinx/mesh.npz']),
  );
  expect(strFromU8(files['Heat-dolfinx/solve.py'])).toContain('steps=100');
});

test('a problem that the script cannot express is refused with the reason', async ({ page }) => {
  await openPlayground(page, { source: MASS, panel: 'stages', maximised: true });
  await (await openMenu(page, 'Download')).getByRole('button', { name: '-dolfinx.zip' }).click();
  await expect(page.getByText('there is no equation to solve')).toBeVisible();
});
