import { type Page, expect } from '@playwright/test';
import { expectError, expectValid } from './support/fields';
import { enter, press, tabTo, toggle } from './support/keyboard';
import { test } from './support/test';

const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

/** Types into a date input, whose parts come in the order month, day, year. */
async function enterDay(page: Page, digits: string) {
  await tabTo(input(page, 'Day'));
  await page.keyboard.type(digits);
  await tabTo(input(page, 'Guests'));
}

test.beforeEach(async ({ page }) => {
  await page.clock.setFixedTime(new Date(2030, 2, 15, 12));
  await page.goto('/material');
});

test('completes a booking by keyboard alone, with a warning as a hint', async ({ page }) => {
  await enter(input(page, 'Name'), 'Book club');
  await enterDay(page, '03152030');
  await enter(input(page, 'Guests'), '12');
  await expect(page.locator('mat-hint')).toContainText('More than 8 guests');
  await expectValid(input(page, 'Guests'), /More than 8 guests/);

  await press(page, 'Check the booking');
  await expect(page.getByText('The booking is valid.')).toBeVisible();
});

test('a failed submit shows messages in mat-error and focuses the first invalid input', async ({ page }) => {
  await enter(input(page, 'Guests'), '2x');
  await press(page, 'Check the booking');

  await expect(input(page, 'Name')).toBeFocused();
  await expect(page.locator('mat-error')).toHaveText([/required/, /required/, /whole number/]);
});

test('mat-error follows each keystroke, as on the other pages', async ({ page }) => {
  await tabTo(input(page, 'Guests'));
  await page.keyboard.type('x');
  await expectError(input(page, 'Guests'), /whole number/);
});

test('the asterisk follows the condition', async ({ page }) => {
  const asterisk = page.locator('mat-form-field', { hasText: 'Phone' }).locator('.mat-mdc-form-field-required-marker');
  await expect(input(page, 'Phone')).not.toHaveAttribute('aria-required', 'true');
  await expect(asterisk).toBeHidden();

  await toggle(page, 'Call me to confirm');
  await expect(asterisk).toBeVisible();
  await expect(input(page, 'Phone')).toHaveAttribute('aria-required', 'true');

  await toggle(page, 'Call me to confirm');
  await expect(asterisk).toBeHidden();
});

test('messages follow the language, and so does a date in one', async ({ page }) => {
  await enterDay(page, '03142030');
  await expectError(input(page, 'Day'), /Mar 15, 2030/);

  await press(page, 'Deutsch');
  await expectError(input(page, 'Tag'), /15\.03\.2030/);
  await enter(input(page, 'Gäste'), '2x');
  await expectError(input(page, 'Gäste'), /ganze Zahl/);
});
