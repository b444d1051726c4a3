import { AxeBuilder } from '@axe-core/playwright';
import { type Browser, type Page, expect as eventually } from '@playwright/test';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './browser';
import { PATIENCE, install, newProject, run, tarball } from './project';

const ANGULAR = 'core common compiler compiler-cli forms localize platform-browser router cdk material'.split(' ');
const PACKAGES = [
  ...ANGULAR.map((name) => `@angular/${name}@21`),
  ...['@angular/cli@21.2.32', '@angular/build@21.2.32', 'typescript@5.9', 'rxjs@7'],
  ...['primeng@21', '@primeuix/themes@2'],
  ...['@ng-bootstrap/ng-bootstrap@20', 'bootstrap@5', '@popperjs/core@2', '@ng-select/ng-select@21', 'ngx-mask@21'],
];

const REQUIRED = 'This field is required.';

/** For each page in kits/, its controls in order: the id of the section, and the label that the user sees. */
const CONTROLS: Record<string, Record<string, string>> = {
  material: {
    text: 'Name',
    select: 'Country',
    autocomplete: 'City',
    date: 'Arrival',
    range: 'Stay',
    time: 'Check-in',
    chipGrid: 'Guests',
    checkbox: 'Terms',
    toggle: 'Newsletter',
    radios: 'Room',
    buttons: 'Board',
    chips: 'View',
    list: 'Extras',
    slider: 'Budget',
  },
  prime: {
    text: 'Name',
    floating: 'Street',
    select: 'Country',
    multiSelect: 'Languages',
    treeSelect: 'Region',
    autocomplete: 'City',
    date: 'Arrival',
    number: 'Guests',
    mask: 'Phone',
    password: 'Secret word',
    checkbox: 'Terms',
    toggle: 'Newsletter',
    radios: 'Room',
    buttons: 'Board',
    toggleButton: 'Parking',
    list: 'Extras',
    slider: 'Budget',
    rating: 'Stars',
    otp: 'Code',
  },
  bootstrap: {
    text: 'Name',
    select: 'Country',
    number: 'Guests',
    nativeDate: 'Birthday',
    radios: 'Room',
    date: 'Arrival',
    typeahead: 'City',
    time: 'Check-in',
    rating: 'Stars',
    mask: 'Phone',
    ngSelect: 'Region',
    ngMultiple: 'Languages',
  },
};

/** Builds for development, where Angular also complains of a view that changes after it was checked. */
function build() {
  const project = newProject();
  install(project, ...PACKAGES, tarball());
  cpSync('e2e/package/kits', project, { recursive: true });
  run(process.execPath, ['node_modules/@angular/cli/bin/ng.js', 'build'], project);
  return join(project, 'dist/kits/browser');
}

describe('the package, with the controls of UI kits', () => {
  let browser: Browser | undefined;
  let page: Page;
  let complaints: string[] = [];

  beforeAll(async () => {
    const site = build();
    browser = await launchBrowser();
    page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    // Every request is answered here, so there is no server.
    await page.route('**', (route) => {
      const file = join(site, new URL(route.request().url()).pathname);
      return route.fulfill({ path: existsSync(file) ? file : join(site, 'index.html') });
    });
  }, PATIENCE);

  afterEach(() => {
    expect(complaints).toEqual([]);
    complaints = [];
  });

  afterAll(() => browser?.close(), PATIENCE);

  async function open(kit: string) {
    await page.goto(`http://localhost/${kit}`);
    if (kit !== 'prime') await page.addStyleTag({ url: `/${kit}.css` });
    await page.getByRole('button', { name: 'Save' }).waitFor();
  }

  async function submit() {
    await page.getByRole('button', { name: 'Save' }).click();
    await eventually(page.locator('rb-summary')).toBeFocused();
  }

  /** What axe finds wrong with the page's ARIA, to which the kits contribute. */
  async function ariaViolations() {
    const { violations } = await new AxeBuilder({ page }).withTags(['cat.aria']).analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join(' ')}`));
  }

  const messagesOf = (id: string) => page.locator(`#${id} .rb-message`);

  for (const [kit, controls] of Object.entries(CONTROLS)) {
    describe(`on the ${kit} page, after a failed submit,`, () => {
      beforeAll(async () => {
        await open(kit);
        await submit();
      }, PATIENCE);

      it(
        'lists every control by its visible label, in the order of the screen',
        async () => {
          const lines = Object.values(controls).map((label) => `${label}: ${REQUIRED}`);
          await eventually(page.locator('rb-summary a')).toHaveText(lines);
        },
        PATIENCE,
      );

      it(
        'adds no ARIA that axe objects to',
        async () => {
          // Starts afresh, since the other specs move the focus: PrimeNG's empty number input gives itself
          // aria-valuenow="undefined" when it is left.
          await open(kit);
          const violationsOfKit = await ariaViolations();
          await submit();
          expect((await ariaViolations()).filter((violation) => !violationsOfKit.includes(violation))).toEqual([]);
        },
        PATIENCE,
      );

      for (const [id, label] of Object.entries(controls)) {
        it(
          `shows the message of the ${id} control, and leads to the element that has its ARIA`,
          async () => {
            await eventually(messagesOf(id)).toBeVisible();
            await eventually(messagesOf(id)).toHaveText(REQUIRED);
            await page.getByRole('link', { name: `${label}:` }).press('Enter');
            // A list hands the focus on to an option, and keeps the ARIA.
            const focused = page.locator(`#${id}`).locator(':focus:not([role=option]), [role=listbox]:focus-within');
            await eventually(focused).toHaveAttribute('aria-invalid', 'true');
            await eventually(focused).toHaveAccessibleDescription(new RegExp(REQUIRED));
          },
          PATIENCE,
        );
      }
    });
  }

  for (const [kit, id, text, message] of [
    ['material', 'date', 'junk', 'Enter a valid date.'],
    ['material', 'time', 'junk', 'Enter a valid time.'],
    ['bootstrap', 'date', 'junk', 'Enter a valid date.'],
    ['bootstrap', 'date', '2026-02-01', 'Enter a date on or after Mar 1, 2026.'],
    ['bootstrap', 'date', '2026-04-01', 'Enter a date on or before Mar 31, 2026.'],
    ['bootstrap', 'mask', '1234', 'Use the format 000-000.'],
    ['bootstrap', 'number', '1e', 'Enter a number.'],
    ['bootstrap', 'nativeDate', '12', 'Enter a valid date.'],
  ]) {
    it(
      `says what to do about "${text}" in the ${id} control of the ${kit} page`,
      async () => {
        await open(kit);
        await page.locator(`#${id} input`).pressSequentially(text);
        await submit();
        await eventually(messagesOf(id)).toHaveText([message]);
      },
      PATIENCE,
    );
  }

  for (const [kit, id, styled] of [
    ['bootstrap', 'text', 'input'],
    ['prime', 'text', 'input'],
    ['prime', 'select', 'p-select'],
    ['prime', 'number', 'input'],
    ['prime', 'checkbox', '.p-checkbox-box'],
  ]) {
    it(
      `gives the ${id} control of the ${kit} page its kit's red border`,
      async () => {
        await open(kit);
        await submit();
        const red = kit === 'prime' ? 'rgb(248, 113, 113)' : 'rgb(220, 53, 69)';
        await eventually(page.locator(`#${id} ${styled}`)).toHaveCSS('border-top-color', red);
      },
      PATIENCE,
    );
  }

  it(
    'takes the marks off a control once a choice is made',
    async () => {
      await open('prime');
      await submit();
      await page.locator('#select p-select').click();
      await page.locator('#select').getByRole('option', { name: 'Beta' }).click();
      await eventually(page.locator('#select').locator('[aria-invalid=true], .p-invalid, .rb-message')).toHaveCount(0);
    },
    PATIENCE,
  );

  it(
    'counts a slow click on a button that the message of the field just left would move',
    async () => {
      await open('bootstrap');
      await page.locator('#ngMultiple input').focus();
      await page.getByRole('button', { name: 'Save' }).click({ delay: 300, position: { x: 5, y: 2 } });
      await eventually(page.locator('rb-summary')).toBeFocused();
    },
    PATIENCE,
  );
});
