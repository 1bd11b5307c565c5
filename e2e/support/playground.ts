import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { encodeLink } from '../../src/app/session/link';
import type { PanelStates } from '../../src/app/session/panelStates';
import { newSession, type Session, type TabId, withTab } from '../../src/app/session/session';

export { expect };

/** Playwright's `test`, which also fails on an uncaught exception or a console error in any page. */
export const test = base.extend<{ cleanConsole: undefined }>({
  cleanConsole: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(String(error.error().stack)));
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await use(undefined);
      expect(errors, 'errors in the console').toEqual([]);
    },
    { auto: true },
  ],
});

export interface Opening {
  readonly source: string;
  readonly dialect?: Session['dialect'];
  readonly prefix?: string;
  readonly options?: Partial<Session['options']>;
  readonly panel?: TabId;
  /** Gives the panel the whole window, which also spares the test the loading of the editor. */
  readonly maximised?: boolean;
  readonly states?: { [Id in keyof PanelStates]?: Partial<PanelStates[Id]> };
}

export function linkTo({ source, dialect = 'form', prefix = 'Test', ...opening }: Opening): string {
  const session = newSession({ source, dialect, prefix });
  const view = opening.panel ? withTab(session.view, opening.panel) : session.view;
  const panels = Object.entries(session.panels).map(([id, state]) => [
    id,
    { ...state, ...opening.states?.[id as keyof PanelStates] },
  ]);
  return `./#${encodeLink({
    ...session,
    options: { ...session.options, ...opening.options },
    view: { ...view, maximised: opening.maximised ?? false },
    panels: Object.fromEntries(panels),
  })}`;
}

/** Opens a source through a link, and waits for the compiler's verdict. */
export async function openPlayground(page: Page, opening: Opening): Promise<void> {
  await page.goto(linkTo(opening));
  await settled(page);
}

export async function openExample(page: Page, id: string): Promise<void> {
  await page.goto(`./#example=${id}`);
  await settled(page);
}

export function statusLine(page: Page): Locator {
  return page.getByRole('contentinfo');
}

/** Waits until the current text has compiled, or has failed to. */
export async function settled(page: Page): Promise<void> {
  await expect(statusLine(page)).toHaveAttribute('aria-busy', 'false');
}

/** Selects a tab by its title, and gives its panel. */
export async function showPanel(page: Page, title: string): Promise<Locator> {
  await page.getByRole('tab', { name: title, exact: true }).click();
  return panel(page, title);
}

export function panel(page: Page, title: string): Locator {
  return page.getByRole('tabpanel', { name: title, exact: true });
}

export function sourceEditor(page: Page): Locator {
  return page.getByRole('region', { name: 'Source' }).locator('.monaco-editor');
}

/** Replaces the text in the editor, as a paste over all of it does. */
export async function replaceSource(page: Page, source: string): Promise<void> {
  await sourceEditor(page).click({ position: { x: 120, y: 16 } });
  await page.keyboard.press('ControlOrMeta+A');
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.keyboard.press('ControlOrMeta+V');
  await settled(page);
}

export function clipboardText(page: Page): Promise<string> {
  return page.evaluate(() => navigator.clipboard.readText());
}
