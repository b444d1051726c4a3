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

  await press(page, 'Book the table');
  await expect(page.getByText('Your booking number: 1')).toBeVisible();
});

test('a failed submit shows messages in mat-error and focuses the first invalid input', async ({ page }) => {
  await enter(input(page, 'Guests'), '2x');
  await press(page, 'Book the table');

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

test.describe('a seating plan', () => {
  const plan = (page: Page) => page.getByLabel(/Seating plan|Sitzplan/);
  const choose = (page: Page, name: string, mimeType: string, bytes: number) =>
    plan(page).setInputFiles({ name, mimeType, buffer: Buffer.alloc(bytes) });

  test('is refused by name for its size or its type, in either language', async ({ page }) => {
    await choose(page, 'hall.png', 'image/png', 1_450_000);
    await expectError(plan(page), /hall\.png is 1\.5 MB\. Choose a file of at most 1 MB\./);
    await choose(page, 'notes.txt', 'text/plain', 5);
    await expectError(plan(page), /notes\.txt is of the wrong type/);

    await press(page, 'Deutsch');
    await choose(page, 'saal.pdf', 'application/pdf', 1_450_000);
    await expectError(plan(page), /saal\.pdf ist 1,5 MB groß/);
    await plan(page).setInputFiles([]);
    await expectValid(plan(page));
  });

  test('is uploaded with a booking, of which a PATCH then changes one field', async ({ page, request }) => {
    await enter(input(page, 'Name'), 'Book club');
    await enterDay(page, '03152030');
    await choose(page, 'hall.pdf', 'application/pdf', 1_000_000);
    await press(page, 'Book the table');
    await expect(page.getByText('Your booking number: 1')).toBeVisible();

    const changed = await request.patch('/api/bookings/1', { data: { guests: '6' } });
    expect(await changed.json()).toMatchObject({ name: 'Book club', guests: '6', seatingPlan: 'hall.pdf' });
    const refused = await request.patch('/api/bookings/1', { data: { name: null, isVip: true } });
    expect(await refused.json()).toMatchObject({ errors: [{ rule: 'required' }, { rule: 'unknownField' }] });
  });
});

test('the API refuses a past day that a browser with a wrong clock lets through', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2020, 2, 15, 12));
  await enter(input(page, 'Name'), 'Book club');
  await enterDay(page, '03202020');
  await expectValid(input(page, 'Day'));

  await press(page, 'Book the table');
  await expectError(input(page, 'Day'), /Enter a date on or after/);
  await expect(input(page, 'Day')).toBeFocused();
});

test.describe('for a guest who is a day behind the restaurant', () => {
  test.use({ timezoneId: 'Pacific/Pago_Pago' });

  test("today is the restaurant's day", async ({ page }) => {
    await page.clock.setFixedTime('2030-03-16T08:00Z');
    expect(await page.evaluate(() => new Date().getDate())).toBe(15);
    await enterDay(page, '03152030');
    await expectError(input(page, 'Day'), /Mar 16, 2030/);
  });
});
