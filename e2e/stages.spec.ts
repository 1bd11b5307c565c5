import { expect, openPlayground, panel, test } from './support/playground';

const source = `V = FiniteElement("Lagrange", "triangle", 2)
v, u, f = TestFunction(V), TrialFunction(V), Function(V)
a = dot(grad(v), grad(u))*dx
L = f*f*f*v*dx`;

test('the Stages view walks through each integral, with its costs', async ({ page }) => {
  await openPlayground(page, { source, panel: 'stages' });
  const stages = panel(page, 'Stages');
  const steps = [
    'Expanded form',
    'Pull-back to the reference cell',
    'Tensor representation',
    'Cost on one cell',
  ];
  await expect(stages.getByRole('heading')).toHaveText(steps);

  const operations = async (flags: string) =>
    Number(
      (
        await stages
          .getByRole('row')
          .filter({ has: page.getByText(flags, { exact: true }) })
          .getByRole('cell')
          .first()
          .innerText()
      ).replace(',', ''),
    );
  expect(await operations('-r tensor -O')).toBeLessThan(await operations('-r tensor'));
  expect(await operations('-r tensor')).toBeLessThan(await operations('-r quadrature'));

  await expect(page.locator('.monaco-editor')).toBeVisible();
  await stages.locator('.stages-formula[data-span]').first().hover();
  await expect(page.locator('.monaco-editor .lit').first()).toBeVisible();

  await stages.getByLabel('Integral').selectOption({ label: 'L: dx' });
  await expect(stages.getByRole('heading')).toHaveText(steps.with(2, 'Quadrature'));
  await expect(stages.locator('.katex-error')).toHaveCount(0);
});
