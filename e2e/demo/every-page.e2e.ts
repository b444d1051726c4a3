import { AxeBuilder } from '@axe-core/playwright';
import { type Page, expect } from '@playwright/test';
import { field } from './support/fields';
import { choose, enter, press, tabTo } from './support/keyboard';
import { test } from './support/test';

/** For each page, how to get errors showing, and a warning where it has one. */
const pages: Record<string, (page: Page) => Promise<void>> = {
  signup: async (page) => {
    await enter(field(page, 'Password'), 'walking-12345');
    await press(page, 'Create account');
  },
  order: async (page) => {
    await choose(field(page, 'Product 1'), 'Monitor');
    await enter(field(page, 'Quantity 1'), '30');
    await press(page, 'Place order');
  },
  material: async (page) => {
    await enter(page.getByLabel('Guests'), '12');
    await enter(page.getByLabel('Phone'), 'none');
    await press(page, 'Book the table');
  },
  wizard: async (page) => {
    await enter(page.getByLabel('Name'), 'Book club');
    await enter(page.getByLabel('Email address'), 'club@example.com');
    await press(page, 'Next');
    await expect(page.getByLabel('Name')).toBeHidden();
    await enter(page.getByRole('textbox', { name: 'Postcode' }), '123');
    await press(page, 'Next');
  },
  signals: async (page) => {
    await enter(field(page, 'Password'), 'walking-12345');
    await press(page, 'Create account');
  },
  playground: async (page) => {
    await enter(field(page, 'Rule file'), '{ "version": 2 }');
  },
};

for (const [path, showErrors] of Object.entries(pages)) {
  test.describe(`/${path}, with errors showing`, () => {
    test.beforeEach(async ({ page }) => {
      await page.goto(`/${path}`);
      await showErrors(page);
      await expect(page.locator('[aria-invalid="true"]').first()).toBeVisible();
    });

    for (const colorScheme of ['light', 'dark'] as const) {
      test(`has no axe violation in ${colorScheme}`, async ({ page }) => {
        await page.emulateMedia({ colorScheme });
        // Contrast cannot be judged while a message fades in.
        await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.map(({ id, nodes }) => ({ id, nodes: nodes.map(({ html }) => html) }))).toEqual([]);
      });
    }

    test('reads from right to left in Arabic, with no English message and no axe violation', async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await press(page, 'العربية');
      await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
      const messages = page.locator('rb-results .rb-message, [aria-labelledby="results"] li');
      await expect(messages.first()).toContainText(/\p{Script=Arabic}/u);
      await expect(messages.filter({ hasNotText: /\p{Script=Arabic}/u })).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
    });

    test('fits a narrow phone, in German', async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await press(page, 'Deutsch');
      await expect(page.getByRole('link', { name: 'Bestellung', exact: true })).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    });
  });
}

test('the navigation reaches each page by keyboard, and marks the current one', async ({ page }) => {
  await page.goto('/');
  const headings = {
    Order: 'Place an order',
    Material: 'Book a table',
    Wizard: 'Subscribe to a vegetable box',
    'Signal form': 'Signal form',
    Playground: 'Playground',
    'Sign-up': 'Create an account',
  };
  for (const [name, heading] of Object.entries(headings)) {
    const link = page.getByRole('link', { name });
    await tabTo(link);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
    await expect(link).toHaveAttribute('aria-current', 'page');
  }
});

test('the policy that these tests run under refuses eval', async ({ context }) => {
  // A page of its own, since a breach on the usual one fails its test.
  const page = await context.newPage();
  await page.route('**/main-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: "try { eval('1') } catch (error) { document.title = error.name }",
    }),
  );
  await page.goto('/');
  await expect(page).toHaveTitle('EvalError');
});
