import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { findPython } from '../scripts/support/python.js';
import {
  errorNote,
  caretToEnd,
  copyCode,
  expectSource,
  MASS,
  mathematics,
  openMenu,
  pointAt,
  typeAtEnd,
} from './support/page';
import {
  clipboardText,
  expect,
  linkTo,
  openPlayground,
  panel,
  replaceSource,
  settled,
  showPanel,
  sourceEditor,
  statusLine,
  test,
} from './support/playground';

/** Six times the stiffness matrix of quadratics on the reference triangle: vertices first, then edges. */
const QUADRATIC_STIFFNESS = [
  [6, 1, 1, 0, -4, -4],
  [1, 3, 0, 0, 0, -4],
  [1, 0, 3, 0, -4, 0],
  [0, 0, 0, 16, -8, -8],
  [-4, 0, -4, -8, 16, 0],
  [-4, -4, 0, -8, 0, 16],
];

const PRINT_MATRIX = `
#include <cstdio>
int main() {
  double vertices[3][2] = {{0, 0}, {1, 0}, {0, 1}}, A[36];
  double* rows[3] = {vertices[0], vertices[1], vertices[2]};
  ufc::cell cell;
  cell.coordinates = rows;
  PoissonBilinearForm().create_cell_integral(0)->tabulate_tensor(A, nullptr, cell);
  for (double entry : A) std::printf("%.15g ", entry);
  cell.coordinates = nullptr;
}`;

test('the panels follow a change of degree, and the copied C++ gives the right matrix', async ({ page }, {
  outputDir,
}) => {
  await page.goto('./');
  await expect(mathematics(page)).toContainText('∇v⋅∇u');
  await expect(panel(page, 'C++')).toContainText('tabulate_tensor');
  await expect(statusLine(page)).toContainText(/compiled in \d+ ms · tensor representation · \d+ operations/);
  const before = await panel(page, 'Element').innerText();

  await sourceEditor(page).getByText('FiniteElement').click();
  for (const key of ['End', 'ArrowLeft', 'Backspace', '2']) await page.keyboard.press(key);
  await settled(page);
  await expect(mathematics(page)).toContainText('P2');
  await expect(panel(page, 'Element')).not.toHaveText(before, { useInnerText: true });

  mkdirSync(outputDir, { recursive: true });
  const program = join(outputDir, 'matrix');
  execFileSync('g++', ['-Ipublic', '-xc++', '-', '-o', program], {
    input: (await copyCode(page, 'file')) + PRINT_MATRIX,
  });
  const matrix = execFileSync(program, { encoding: 'utf8' }).trim().split(' ').map(Number);
  expect(matrix).toEqual(QUADRATIC_STIFFNESS.flat().map((entry) => expect.closeTo(entry / 6, 12)));
});

test('the mathematics shows, and takes typing, before Monaco has loaded', async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/SourceEditor.*\.js/, (route) => released.then(() => route.continue()));
  await openPlayground(page, { source: MASS });
  await expect(mathematics(page)).toContainText('∫');
  await page.getByRole('textbox', { name: 'Source of the form' }).fill(`${MASS}M = Function(element)*dx`);
  await expect(statusLine(page)).toContainText('in M');
  release();
  await expect(sourceEditor(page)).toBeVisible();
  await page.keyboard.type(' # on');
  await expectSource(page, /\*dx # on/);
});

test('an error is underlined and explained, while the last output stays as stale', async ({ page }) => {
  await openPlayground(page, { source: MASS });
  await replaceSource(page, `print("dofs", 3)\n${MASS.replace('v*u', 'grad(v)*grad(u)')}`);
  await expect(errorNote(page)).toContainText(/Line 5.*vectors.*dot\(grad\(v\), grad\(u\)\)/);
  await expect(sourceEditor(page).locator('.squiggly-error')).toHaveCount(1);
  await expect(page.getByRole('group', { name: 'Printed output' })).toContainText('dofs 3');
  await expect(mathematics(page)).toContainText(/stale.*∫/);
  await expect(panel(page, 'C++')).toContainText('tabulate_tensor');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByText('stale', { exact: true })).toHaveCount(0);
  await expect(sourceEditor(page).locator('.squiggly-error')).toHaveCount(0);
});

test('the editor completes, helps with arguments, explains names and fixes mistakes', async ({ page }) => {
  await openPlayground(page, { source: MASS, maximised: true });
  const card = page.getByRole('status', { name: 'Help' });
  await pointAt(page, 'u*dx');
  await expect(card).toContainText('Lagrange');
  await expect(card.locator('.katex')).toBeVisible();
  await pointAt(page, 'dx');
  await expect(card).toContainText(/cell/i);

  await caretToEnd(page);
  await page.mouse.move(0, 0);
  await expect(card).toBeHidden();
  for (const key of ['ArrowUp', 'ArrowUp', 'ControlOrMeta+i']) await page.keyboard.press(key);
  await expect(card).toContainText('Lagrange');

  await typeAtEnd(page, 'W = FiniteEl');
  await expect(page.locator('.suggest-widget .focused')).toContainText('FiniteElement');
  await page.keyboard.press('Tab');
  await page.keyboard.type('(');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('family');
  await page.keyboard.type('"Crou');
  await expect(page.locator('.suggest-widget .focused')).toContainText('Crouzeix-Raviart');
  await page.keyboard.press('Tab');
  await expectSource(page, /W = FiniteElement\("Crouzeix-Raviart"\)/);

  await replaceSource(page, MASS.replace('Lagrange', 'Lagrang'));
  await page
    .getByRole('alert')
    .getByRole('button', { name: /Lagrange/ })
    .click();
  await expect(statusLine(page)).toContainText('compiled in');

  await replaceSource(page, MASS.replace('v*u', 'v*grda(u)[0]'));
  await page.getByRole('button', { name: 'Line 4' }).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('grad');
  await page.keyboard.press('Enter');
  await expectSource(page, /v\*grad\(u\)/);
});

test('a term lights up in the source, the mathematics and the C++', async ({ page }) => {
  await openPlayground(page, { source: MASS.replace('v*u*dx', 'v*u*dx + v.dx(0)*u*ds') });
  const inSource = sourceEditor(page).locator('.lit');
  const inMathematics = mathematics(page).locator('[data-lit]');
  const inCode = panel(page, 'C++').locator('.lit');

  await pointAt(page, 'ds');
  await expect(inMathematics.first()).toContainText('∂');
  await expect(inCode.first()).toBeVisible();
  await expect(panel(page, 'C++')).toContainText('exterior_facet_integral');

  const line = await inCode.first().boundingBox();
  await page.mouse.move(0, 0);
  await expect(inSource.or(inMathematics).or(inCode)).toHaveCount(0);
  await page.mouse.move(line.x + 60, line.y + line.height / 2);
  await expect(inSource).toHaveCount(1);
  await expect(inMathematics.first()).toContainText('∂');

  await mathematics(page).locator('.katex-html').getByText('∫').first().hover();
  await expect(inMathematics.first()).not.toContainText('∂');
  await expect(inSource).toHaveCount(1);
  await expect(panel(page, 'C++')).toContainText('cell_integral');
});

test('a term that is pointed at before the code has loaded lights up in it too', async ({ page }) => {
  let release = (): void => {};
  const pointed = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/CodeEditor-*.js', (route) => pointed.then(() => route.continue()));
  await openPlayground(page, { source: MASS });
  await pointAt(page, 'dx');
  await expect(mathematics(page).locator('[data-lit]').first()).toBeVisible();
  release();
  await expect(panel(page, 'C++').locator('.lit').first()).toBeVisible();
});

test('the dialect is offered when the text is plainly in the other one', async ({ page }) => {
  const source = MASS.replace('"triangle"', 'triangle').replace('v*u', 'Coefficient(element)*inner(v, u)');
  await openPlayground(page, { source, maximised: true });
  await page.getByRole('button', { name: 'Switch to UFL' }).click();
  await expect(statusLine(page)).toContainText('compiled in');
  await expect(page.getByRole('heading', { name: 'Test.ufl' })).toBeVisible();
  await page.getByRole('button', { name: 'FFC .form' }).click();
  await expect(statusLine(page)).toContainText('error');
});

test('the options change the code, and show as a command', async ({ page }) => {
  await openPlayground(page, { source: MASS, prefix: 'Mass', panel: 'code', maximised: true });
  const options = await openMenu(page, 'Options');
  await options.getByLabel('Representation').selectOption('quadrature');
  await options.getByLabel('Precision').fill('6');
  await options.getByLabel('Split').check();
  await options.getByText('Leave out functions').click();
  await options.getByLabel('evaluate_dofs', { exact: true }).check();
  await options.getByRole('button', { name: 'Copy the command' }).click();
  expect(await clipboardText(page)).toBe(
    'ffc -r quadrature -fprecision=6 -fsplit_implementation -fno-evaluate_dofs Mass.form',
  );
  await expect(statusLine(page)).toContainText('quadrature representation');
  await page.keyboard.press('Escape');
  await expect(panel(page, 'C++').getByLabel('File', { exact: true })).toHaveValue('Mass.cpp');
  expect(await copyCode(page, 'kernel')).toMatch(/^(\/\/.*\n)*.*tabulate_tensor[^]*\n}\n$/);
});

test('a megabyte of code opens at its kernel, with an outline, and only its visible lines are drawn', async ({
  page,
}) => {
  const source = MASS.replace('"triangle", 1', '"tetrahedron", 7').replace('v*u', 'dot(grad(v), grad(u))');
  await openPlayground(page, { source, panel: 'code', maximised: true });
  const code = panel(page, 'C++');
  await expect(code.locator('.view-lines')).toContainText('tabulate_tensor');
  expect((await copyCode(page, 'file')).length).toBeGreaterThan(1e6);
  expect(await code.locator('.view-line').count()).toBeLessThan(100);
  await (await openMenu(page, 'Outline')).getByRole('button', { name: 'tabulate_dofs' }).first().click();
  await expect(code.locator('.view-lines')).toContainText('tabulate_dofs');
});

test('the LaTeX and the WGSL can be copied', async ({ page }) => {
  await openPlayground(page, { source: MASS });
  await page.getByRole('button', { name: 'Copy LaTeX' }).click();
  expect(await clipboardText(page)).toMatch(/a\(v, u\).*\\int/);
  expect(await clipboardText(page)).not.toContain('htmlData');
  await (await showPanel(page, 'WGSL')).getByRole('button', { name: 'Copy WGSL' }).click();
  expect(await clipboardText(page)).toContain('@compute');
});

test('the downloaded projects run', async ({ page }, { outputDir }) => {
  await openPlayground(page, { source: MASS, prefix: 'Mass', panel: 'stages', maximised: true });
  const unpack = async (folder: string, names: string[]) => {
    const download = page.waitForEvent('download');
    await (await openMenu(page, 'Download')).getByRole('button', { name: `${folder}.zip` }).click();
    const files = unzipSync(readFileSync(await (await download).path()));
    expect(Object.keys(files).sort()).toEqual(names.map((name) => `${folder}/${name}`));
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(outputDir, name)), { recursive: true });
      writeFileSync(join(outputDir, name), bytes);
    }
    return { cwd: join(outputDir, folder), encoding: 'utf8' } as const;
  };
  const cpp = await unpack('Mass', ['Makefile', 'Mass.form', 'Mass.h', 'main.cpp', 'ufc.h', 'unit_mesh.h']);
  expect(execFileSync('make', ['-s', 'run'], cpp)).toMatch(/sum.* 1\b/i);
  const numpy = await unpack('Mass-numpy', ['Mass.form', 'Mass.py', 'mesh.py', 'solve.py']);
  expect(execFileSync(findPython(), ['solve.py'], numpy)).toContain('sum 1 ');
});

test('the switch of language is the option -l, and Python is highlighted, linked and copied', async ({
  page,
}) => {
  await openPlayground(page, { source: MASS });
  const code = page.getByRole('region', { name: 'Code', exact: true });
  const language = code.getByLabel('Language of the code');
  await expect(language).toHaveValue('ufc');
  await language.selectOption({ label: 'NumPy' });
  await expect(code.locator('.view-lines')).toContainText('def a_cell_integral_0');
  const colourOf = (text: string) =>
    code
      .getByText(text)
      .first()
      .evaluate((it) => getComputedStyle(it).color);
  await expect
    .poll(async () => (await colourOf(/^def$/)) !== (await colourOf('a_cell_integral_0(x')))
    .toBe(true);

  await pointAt(page, 'dx');
  await expect(code.locator('.lit').first()).toBeVisible();
  await code.getByRole('button', { name: 'Copy kernel' }).click();
  await expect.poll(() => clipboardText(page)).toMatch(/^# .*\n@vectorised[^]*einsum.*\n {4}return A\n$/);

  const options = await openMenu(page, 'Options');
  await expect(options).toContainText('ffc -l numpy Test.form');
  await options.getByLabel('Language').selectOption({ label: 'C' });
  await expect(language).toHaveValue('c');
  await page.keyboard.press('Escape');

  await replaceSource(page, `${MASS}compile(a, "Mass", options={"language": "numpy"})`);
  await expect(language).toBeDisabled();
  await expect(language).toHaveValue('numpy');
});

test('the switch stays when the language is why there is no code', async ({ page }) => {
  const source = 'element = FiniteElement("Lagrange", "triangle", 1)';
  await openPlayground(page, { source, options: { language: 'c' }, panel: 'code', maximised: true });
  await page.getByLabel('Language of the code').selectOption('ufc');
  await expect(panel(page, 'C++')).toContainText('Copy file');
});

test('a file is opened or dropped, whatever its encoding, and a wrong one is refused', async ({ page }) => {
  await openPlayground(page, { source: MASS, maximised: true });
  const chooser = page.waitForEvent('filechooser');
  await (await openMenu(page, 'Open')).getByRole('button', { name: 'Open a file' }).click();
  const buffer = Buffer.from(`\uFEFF# Wärme\n${MASS}`.replaceAll('\n', '\r\n'), 'utf16le');
  await (await chooser).setFiles({ name: 'my heat.UFL.txt', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('heading', { name: 'my_heat.ufl' })).toBeVisible();
  await expectSource(page, /^# Wärme/);

  const drop = async (name: string, text: string) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await sourceEditor(page).dispatchEvent('drop', { dataTransfer });
  };
  await drop('Dropped.form', `# dropped\n${MASS}`);
  await expectSource(page, /^# dropped/);
  await drop('project.zip', 'PK\u0003\u0004\u0000 and so on');
  await expect(errorNote(page)).toContainText('project.zip is not a text file');
  await expectSource(page, /^# dropped/);
});

const BROKEN_WORKERS = {
  crashed: 'onmessage = () => { throw new Error("broken"); };',
  'ran too long': 'onmessage = () => {};',
};

for (const [fate, body] of Object.entries(BROKEN_WORKERS)) {
  test(`a compiler that ${fate} is replaced, and the text is kept`, async ({ page }) => {
    await page.clock.install();
    await page.route(
      /\/compiler-[^/]*\.js$/,
      (route) => route.fulfill({ contentType: 'text/javascript', body }),
      { times: 1 },
    );
    await page.goto(linkTo({ source: MASS, maximised: true }));
    await expect(statusLine(page)).toBeVisible();
    if (fate === 'ran too long') await page.clock.fastForward('01:00');
    await expect(errorNote(page)).toContainText(`The compiler ${fate}, and has been replaced`);
    await caretToEnd(page);
    await expectSource(page, /v\*u\*dx/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(statusLine(page)).toContainText('compiled in');
  });
}
