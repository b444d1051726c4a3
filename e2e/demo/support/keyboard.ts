import type { Locator, Page } from '@playwright/test';

const mostTabStops = 60;

/** Presses Tab until the element has focus. Throws when the keyboard cannot reach it. */
export async function tabTo(target: Locator): Promise<void> {
  for (let presses = 0; presses < mostTabStops; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${target.toString()}.`);
}

/** Tabs to a field, types over what it holds, and tabs out. */
export async function enter(field: Locator, text: string): Promise<void> {
  const { keyboard } = field.page();
  await tabTo(field);
  await keyboard.press('ControlOrMeta+A');
  await keyboard.press('Delete');
  await keyboard.type(text);
  await keyboard.press('Tab');
}

/** Tabs to a select, picks the option that starts with this text, and tabs out. */
export async function choose(select: Locator, text: string): Promise<void> {
  const { keyboard } = select.page();
  await tabTo(select);
  await keyboard.type(text);
  await keyboard.press('Tab');
}

/** Tabs to the button of this name and presses it. */
export async function press(page: Page, name: string): Promise<void> {
  await tabTo(page.getByRole('button', { name, exact: true }));
  await page.keyboard.press('Enter');
}

/** Tabs to the checkbox of this name and toggles it. */
export async function toggle(page: Page, name: string): Promise<void> {
  await tabTo(page.getByRole('checkbox', { name }));
  await page.keyboard.press('Space');
}
