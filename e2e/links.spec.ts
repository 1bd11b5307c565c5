import { decodeLink } from '../src/app/session/link';
import { FROZEN } from '../src/app/session/testing/frozen';
import { linkHolding } from '../src/app/session/testing/linkHolding';
import { newSession } from '../src/app/session/session';
import {
  clipboardText,
  expect,
  linkTo,
  openExample,
  openPlayground,
  panel,
  settled,
  statusLine,
  test,
} from './support/playground';
import { errorNote, expectSource, MASS, mathematics, openMenu, typeAtEnd } from './support/page';

test.describe('links', { tag: '@links' }, () => {
  test('Share copies during the click, which is the only time that WebKit allows', async ({ page }) => {
    await page.addInitScript(() => {
      const write = navigator.clipboard.writeText.bind(navigator.clipboard);
      navigator.clipboard.writeText = (text) =>
        window.event?.type === 'click' ? write(text) : Promise.reject(new Error('Not allowed'));
      document.execCommand = () => false;
    });
    await openPlayground(page, { source: MASS, panel: 'cells', maximised: true });
    await expect(await openMenu(page, 'Share')).toContainText('Link copied');
    expect(await clipboardText(page)).toBe(page.url());

    await page.keyboard.press('Escape');
    await page.getByRole('tab', { name: 'Element' }).click();
    const first = page.url();
    await page.getByRole('button', { name: 'Share' }).press('Enter');
    await expect.poll(() => clipboardText(page)).not.toBe(first);
    expect(await clipboardText(page)).toBe(page.url());
  });

  test('Share carries the source, the dialect, the options, the view and the panels', async ({
    page,
    context,
  }) => {
    await openExample(page, 'stokes-mini');
    await typeAtEnd(page, '# shared');
    await (await openMenu(page, 'Options')).getByLabel('Precision').fill('7');
    await page.getByRole('tab', { name: 'Reference cells' }).click();
    await page.getByRole('tab', { name: 'WGSL' }).click();
    await expect(await openMenu(page, 'Share')).toContainText('Link copied');
    const link = await clipboardText(page);
    expect(link).toMatch(/\/courses\/fem\/#v1=[\w-]+\.[\da-f]{8}$/);
    expect(page.url()).toBe(link);
    await page.evaluate(() => localStorage.clear());

    const other = await context.newPage();
    await other.goto(link);
    await settled(other);
    await expect(other.getByRole('button', { name: 'UFL .ufl' })).toHaveAttribute('aria-pressed', 'true');
    await expect(panel(other, 'Reference cells')).toBeVisible();
    await expect(panel(other, 'WGSL')).toContainText('@');
    await expect((await openMenu(other, 'Options')).getByLabel('Precision')).toHaveValue('7');
    await other.evaluate(() => history.replaceState(null, '', '#'));
    await expect(await openMenu(other, 'Share')).toContainText('Embed');
    expect(decodeLink(other.url().split('#')[1])).toEqual(decodeLink(link.split('#')[1]));
  });

  test('every frozen link opens and compiles', async ({ page }) => {
    for (const { fragment, session } of FROZEN.links) {
      await page.goto(`./#${fragment}`);
      await expect(page).toHaveTitle(`${session.prefix}.${session.dialect} · FFC Playground`);
      await settled(page);
      await expect(statusLine(page)).toContainText('compiled in');
      await expect(page.getByRole('button', { name: 'Dismiss' })).toHaveCount(0);
    }
  });

  test('an example has a short link, and Back returns to the one before', async ({ page }) => {
    await openExample(page, 'mass');
    await (await openMenu(page, 'Examples')).getByRole('link', { name: /Maxwell/ }).click();
    await expect(page).toHaveURL(/#example=maxwell$/);
    await expect(mathematics(page)).toContainText('Try.');
    await expectSource(page, /Nedelec/);
    await page.goBack();
    await expect(page).toHaveTitle(/^Mass\.form/);
  });

  test('an embed link gives a compact view that leaves no draft', async ({ page, baseURL }) => {
    await openExample(page, 'mass');
    const html = await (
      await openMenu(page, 'Share')
    )
      .getByRole('textbox', { name: 'Embed HTML' })
      .inputValue();
    await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    await page.goto(`${baseURL}course.html`);
    const frame = page.frameLocator('iframe');
    await expect(frame.getByRole('contentinfo')).toContainText('compiled in');
    await expect(frame.getByRole('button', { name: 'Examples' })).toHaveCount(0);
    await frame.getByRole('region', { name: 'Source' }).locator('.monaco-editor').click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('# from the course');
    const opened = page.waitForEvent('popup');
    await frame.getByRole('link', { name: 'Open in the playground' }).click();
    await expectSource(await opened, /# from the course/);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test('a bad link gets a message that says what is wrong with it', async ({ page }) => {
    const good = linkTo({ source: MASS });
    const huge = linkHolding(newSession({ source: ' '.repeat(5e6), dialect: 'form', prefix: 'Huge' }));
    const cases = [
      [good.slice(0, -30), 'cut off'],
      [`${good.slice(0, 30)}AAAA${good.slice(34)}`, 'corrupt'],
      [`./#${huge}`, 'too large'],
      ['./#v99=anything', 'newer version'],
      ['./#example=poison', 'Did you mean poisson?'],
    ];
    for (const [link, message] of cases) {
      await page.goto(link);
      await expect(errorNote(page)).toContainText(message);
    }
    await expect(statusLine(page)).toContainText('compiled in');
  });

  test('what a link holds stays text, under a strict policy', async ({ page }) => {
    const markup = '<img src=x id=injected> */ \\href{x}{y} `';
    const source = `${MASS}# ${markup}\nprint(r"${markup}")\n`;
    await openPlayground(page, { source, prefix: markup });
    await expect(page.getByRole('group', { name: 'Printed output' })).toContainText(markup);
    await openPlayground(page, { source: `FiniteElement(r"${markup}", "triangle", 1)` });
    await expect(errorNote(page)).toContainText('<img');
    await expect(page.locator('#injected, main a')).toHaveCount(0);

    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    expect(policy?.split('; ')).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self' 'wasm-unsafe-eval'"]),
    );
  });
});
