import type { Locator, Page } from '@playwright/test';
import { clipboardText, expect, panel, settled, sourceEditor } from './playground';

export const MASS = `element = FiniteElement("Lagrange", "triangle", 1)
v = TestFunction(element)
u = TrialFunction(element)
a = v*u*dx
`;

export function mathematics(page: Page): Locator {
  return page.getByRole('region', { name: 'Mathematics' });
}

/** Monaco keeps empty alerts of its own in the page. */
export function errorNote(page: Page): Locator {
  return page.locator('.note[role="alert"]');
}

/** Opens a menu by its button, and gives its sheet. */
export async function openMenu(page: Page, name: string): Promise<Locator> {
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name, exact: true }).first().click();
  return page.locator(`.menu[aria-label="${name}"]`);
}

export async function caretToEnd(page: Page): Promise<void> {
  await sourceEditor(page).click({ position: { x: 120, y: 16 } });
  await page.keyboard.press('ControlOrMeta+End');
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await caretToEnd(page);
  await page.keyboard.type(text);
  await settled(page);
}

/** Checks the lines of the editor that are in view. */
export async function expectSource(page: Page, pattern: RegExp): Promise<void> {
  const lines = sourceEditor(page).locator('.view-lines');
  await expect.poll(async () => (await lines.innerText()).replaceAll('\u00a0', ' ')).toMatch(pattern);
}

/** Rests the pointer on the first character of a text in the source. */
export async function pointAt(page: Page, text: string): Promise<void> {
  const lines = sourceEditor(page).locator('.view-lines', { hasText: text });
  const { x, y } = await lines.evaluate((element, sought) => {
    let offset = (element.textContent ?? '').replaceAll('\u00a0', ' ').indexOf(sought);
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let node = walker.nextNode() as Text;
    for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
    const range = document.createRange();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    const box = range.getBoundingClientRect();
    return { x: box.x + box.width / 3, y: box.y + box.height / 2 };
  }, text);
  await page.mouse.move(x, y, { steps: 2 });
}

export async function copyCode(page: Page, what: 'file' | 'kernel'): Promise<string> {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await panel(page, 'C++')
    .getByRole('button', { name: `Copy ${what}` })
    .click();
  await expect.poll(() => clipboardText(page)).not.toBe('');
  return clipboardText(page);
}
