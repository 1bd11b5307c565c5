import { expectSource, MASS, openMenu, typeAtEnd } from './support/page';
import { expect, linkTo, openPlayground, statusLine, test } from './support/playground';

const START = { source: MASS, prefix: 'Mine', maximised: true };

test.describe('drafts', { tag: '@links' }, () => {
  test('a draft survives a reload, a link and an example, and typing adds no history', async ({
    page,
    context,
  }) => {
    await openPlayground(page, START);
    const entries = await page.evaluate(() => history.length);
    await typeAtEnd(page, '# my own work');
    expect(await page.evaluate(() => history.length)).toBe(entries);
    expect(page.url()).not.toContain('#');
    await page.reload();
    await expectSource(page, /# my own work/);

    await (await openMenu(page, 'Examples')).getByRole('link', { name: /Maxwell/ }).click();
    await expectSource(page, /Nedelec/);
    await page.goBack();
    await expectSource(page, /# my own work/);

    await page.goto(linkTo({ source: `${MASS}# theirs`, prefix: 'Theirs', maximised: true }));
    await typeAtEnd(page, ', edited');
    await page.close();

    const later = await context.newPage();
    await later.goto('./');
    await expectSource(later, /# theirs, edited/);
    await (await openMenu(later, 'Open')).getByRole('button', { name: /^Mine\.form/ }).click();
    await expectSource(later, /# my own work/);
  });

  test('two tabs keep a draft each, even if one is a duplicate of the other', async ({ page, context }) => {
    await openPlayground(page, START);
    await typeAtEnd(page, '# first');
    const second = await context.newPage();
    await second.goto('./');
    await expectSource(second, /# first/);
    await typeAtEnd(second, ' second');

    // Duplicating a tab copies its entry in the history.
    await second.evaluate(
      (entry) => {
        history.pushState(entry, '');
        dispatchEvent(new PopStateEvent('popstate'));
      },
      await page.evaluate(() => history.state),
    );
    await typeAtEnd(second, ' duplicate');
    const endings = () =>
      page.evaluate(() =>
        Object.values(localStorage)
          .map((text) => JSON.parse(text).session.source.split('#')[1])
          .sort(),
      );
    await expect.poll(endings).toEqual([' first', ' first duplicate', ' first second']);
    await page.reload();
    await expectSource(page, /# first$/m);
  });

  const FAULTS = {
    blocked: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      }),
    full: () => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler${size}`, 'x'.repeat(size));
        } catch {
          continue;
        }
      }
    },
  };

  for (const [name, fault] of Object.entries(FAULTS)) {
    test(`with storage ${name} the page works, says so, and keeps the text over a reload`, async ({
      page,
    }) => {
      await page.addInitScript(fault);
      await openPlayground(page, START);
      await typeAtEnd(page, '# kept');
      await expect(page.getByText('Your draft is not being saved')).toBeVisible();
      await expect(statusLine(page)).toContainText('compiled in');
      await expect.poll(() => page.evaluate(() => history.state.copy)).toContain('# kept');
      await page.reload();
      await expectSource(page, /# kept/);
    });
  }
});
