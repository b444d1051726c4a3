import { AxeBuilder } from '@axe-core/playwright';
import { type Page, expect } from '@playwright/test';
import { expectError, expectValid, watchPosts } from './support/fields';
import { enter, press, tabTo, toggle } from './support/keyboard';
import { test } from './support/test';

const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const size = (page: Page, name: string) => page.getByRole('radio', { name });

/** Presses Next, and waits until the step has closed. */
async function goOn(page: Page, leaving: string) {
  await press(page, 'Next');
  await expect(input(page, leaving)).toBeHidden();
}

async function fillContact(page: Page) {
  await enter(input(page, 'Name'), 'Book club');
  await enter(input(page, 'Email address'), 'club@example.com');
  await goOn(page, 'Name');
}

async function fillAddress(page: Page, postcode: string) {
  await enter(input(page, 'Street'), '1 High Street');
  await enter(input(page, 'Postcode'), postcode);
  await enter(input(page, 'City'), 'Berlin');
  await goOn(page, 'Street');
}

async function fillAll(page: Page, postcode: string) {
  await fillContact(page);
  await fillAddress(page, postcode);
  await tabTo(size(page, 'Small'));
  await page.keyboard.press('ArrowDown');
  await toggle(page, 'I accept the terms');
}

async function expectNoViolation(page: Page) {
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
}

test.beforeEach(async ({ page }) => {
  await page.goto('/wizard');
});

test('is completed by keyboard alone, and sends once while it says so', async ({ page }) => {
  const posts = watchPosts(page, '/api/subscriptions');
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/subscriptions', (route) => released.then(() => route.continue()));
  await fillAll(page, '10115');
  await press(page, 'Subscribe');

  const sending = page.getByRole('button', { name: 'Sending…' });
  await expect(sending).toBeDisabled();
  await expect(sending).toBeFocused();
  await page.keyboard.press('Enter');
  release();
  await expect(page.getByText('Your subscription number: 1')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Subscribe' })).toBeEnabled();
  expect(posts).toEqual([
    {
      contact: { name: 'Book club', email: 'club@example.com' },
      delivery: { address: { street: '1 High Street', postcode: '10115', city: 'Berlin' } },
      box: { size: 'Medium', terms: true },
    },
  ]);
});

test('a step shows only its own errors, and Enter checks only that step', async ({ page }) => {
  await press(page, 'Next');
  await expect(input(page, 'Name')).toBeFocused();
  await expect(page.locator('rb-results .rb-message')).toHaveText([/required/, /required/]);
  await expectNoViolation(page);

  await enter(input(page, 'Name'), 'Book club');
  await page.keyboard.type('club@example.com');
  await page.keyboard.press('Enter');
  await expect(input(page, 'Street')).toBeVisible();
  await expect(page.locator('rb-results .rb-message')).toHaveCount(0);
});

test('the sub-form blames and focuses the input that is wrong, and none before its turn', async ({ page }) => {
  await fillContact(page);
  await enter(input(page, 'Street'), '1 High Street');
  await expectValid(input(page, 'City'));
  await enter(input(page, 'Postcode'), '10115');
  await press(page, 'Next');

  await expect(input(page, 'City')).toBeFocused();
  await expectError(input(page, 'City'), /required/);
  await expectValid(input(page, 'Street'));
  await expect(page.locator('rb-results .rb-message')).toHaveCount(1);
});

test('the last step focuses its first failure', async ({ page }) => {
  await fillContact(page);
  await fillAddress(page, '10115');
  await press(page, 'Subscribe');
  await expect(size(page, 'Small')).toBeFocused();
  await expectError(page.getByRole('checkbox'), /Accept the terms/);
  await expectNoViolation(page);
});

test("a server's error takes the user back to its input, on an earlier step", async ({ page }) => {
  await fillAll(page, '99999');
  await press(page, 'Subscribe');
  await expect(input(page, 'Postcode')).toBeFocused();
  await expectError(input(page, 'Postcode'), /do not deliver/);
  await expectValid(input(page, 'Street'));
  await expect(size(page, 'Small')).toBeHidden();
  await expectNoViolation(page);

  await enter(input(page, 'Street'), '2 High Street');
  await expectError(input(page, 'Postcode'), /do not deliver/);
  await enter(input(page, 'Postcode'), '10115');
  await goOn(page, 'Street');
  await press(page, 'Subscribe');
  await expect(page.getByText('Your subscription number: 1')).toBeVisible();
});

test('the API holds a request to the same rules', async ({ request }) => {
  const response = await request.post('/api/subscriptions', { data: { delivery: { address: { postcode: 9 } } } });
  expect(response.status()).toBe(422);
  const { errors } = (await response.json()) as { errors: { pointer: string }[] };
  expect(errors.map(({ pointer }) => pointer)).toContain('#/delivery/address/postcode');
});
