import { type Browser, type Page, expect as eventually } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ANGULAR_VERSIONS, angularProject } from './angular';
import { launchBrowser } from './browser';
import { PATIENCE, install } from './project';
import { copyApplication, signUp } from './signup';

const REQUIRED = 'This field is required.';

function build(version: string, mode: string) {
  const { folder: project, ng } = angularProject(version);
  if (!existsSync(join(project, 'node_modules/@angular/material'))) install(project, `@angular/material@${version}`);
  copyApplication('e2e/package/signals', 'signup-signals.ts', project);
  ng('build', '--configuration', mode);
  return join(project, 'dist', mode, 'browser');
}

for (const version of ANGULAR_VERSIONS.filter((major) => Number(major) >= 22)) {
  // In development, Angular also complains of a view that changes after it was checked.
  for (const mode of ['production', 'development']) {
    describe(`signal forms, in an Angular ${version} application built ahead of time for ${mode},`, () => {
      let browser: Browser | undefined;
      let page: Page;
      /** The calls of the API, in order. */
      let calls: string[];
      let complaints: string[];

      const refusal = (pointer: string, detail: string) => ({ status: 422, json: { errors: [{ pointer, detail }] } });

      function answer(call: string) {
        const isFirst = !calls.includes(call);
        calls.push(call);
        if (call === 'accounts') return isFirst ? refusal('#/password', 'That one has leaked.') : { json: {} };
        if (call === 'orders') return refusal('#/lines/0/sku', 'Not for export.');
        if (call === 'stock/flaky' && isFirst) return { status: 503 };
        return { json: !/taken|gone/.test(call) };
      }

      beforeAll(async () => {
        const site = build(version, mode);
        browser = await launchBrowser();
        page = await browser.newPage();
        page.on('pageerror', (error) => complaints.push(error.message));
        page.on('console', (message) => {
          // The browser logs each refused request.
          if (message.type() === 'error' && !message.text().includes('status of')) complaints.push(message.text());
        });
        // Every request is answered here, so there is no server.
        await page.route('**', (route) => {
          const { pathname, search } = new URL(route.request().url());
          if (pathname.startsWith('/api/')) return route.fulfill(answer(pathname.replace('/api/', '') + search));
          const file = join(site, pathname);
          return route.fulfill({ path: existsSync(file) ? file : join(site, 'index.html') });
        });
      }, PATIENCE);

      beforeEach(() => {
        calls = [];
        complaints = [];
      });

      afterEach(() => {
        expect(complaints).toEqual([]);
      });

      afterAll(() => browser?.close(), PATIENCE);

      const field = (name: string) => page.getByRole('textbox', { name, exact: true });
      const press = (name: string) => page.getByRole('button', { name }).press('Enter');

      async function chooseCountry() {
        await page.getByRole('combobox').press('Enter');
        await page.getByRole('option', { name: 'Germany' }).click();
        await eventually(page.getByRole('listbox')).toHaveCount(0);
      }

      it(
        'are checked as they are typed, on submit and on the server',
        async () => {
          await page.goto('http://localhost/signup');
          expect(await page.locator('[ng-version]').getAttribute('ng-version')).toMatch(`^${version}\\.`);
          await signUp(page);
          expect(calls.filter((call) => call === 'accounts').length).toBe(2);
        },
        PATIENCE,
      );

      it(
        "give Material's controls their messages, their asterisk and the focus",
        async () => {
          await page.goto('http://localhost/order');
          await press('Save');
          await eventually(page.locator('rb-summary')).toBeFocused();
          await eventually(page.locator('rb-summary a')).toHaveText([
            `Country: ${REQUIRED}`,
            'Terms: Accept the terms.',
            `Article 1: ${REQUIRED}`,
            `Article 2: ${REQUIRED}`,
          ]);
          await eventually(page.locator('mat-error')).toHaveText([REQUIRED]);
          await page.getByRole('link', { name: 'Terms' }).press('Enter');
          await eventually(page.getByRole('checkbox')).toBeFocused();
          await eventually(page.getByRole('checkbox')).toHaveAccessibleDescription(/Accept the terms/);

          const asterisk = page.locator('#vat .mat-mdc-form-field-required-marker');
          await eventually(asterisk).toHaveCount(0);
          await chooseCountry();
          await eventually(asterisk).toHaveCount(1);
          await eventually(page.locator('#vat mat-error')).toHaveText(REQUIRED);
          await field('VAT number').fill('DE123');
          await eventually(page.locator('#vat mat-hint')).toHaveText(/Enter at most 4 characters/);
          expect(calls).toEqual([]);
        },
        PATIENCE,
      );

      it(
        'say what to do about text that an input cannot read',
        async () => {
          await page.goto('http://localhost/order');
          await field('Due').fill('junk');
          await page.getByLabel('Pickup').pressSequentially('10');
          await press('Save');
          await eventually(page.locator('#due mat-error')).toHaveText('Enter a valid date.');
          await eventually(page.getByLabel('Pickup')).toHaveAccessibleDescription(/Enter a valid time/);
        },
        PATIENCE,
      );

      it(
        "keep a row's answer and its server's error when it moves, and offer a retry",
        async () => {
          await page.goto('http://localhost/order');
          await chooseCountry();
          await field('VAT number').fill('DE1');
          await page.getByRole('checkbox').press('Space');
          await field('Article 1').fill('gone');
          await field('Article 2').focus();
          await eventually(field('Article 1')).toHaveAccessibleDescription(/Sold out/);
          await press('Reverse');
          await eventually(field('Article 2')).toHaveAccessibleDescription(/Sold out/);

          await field('Article 1').fill('flaky');
          await field('Article 2').focus();
          await page.locator('.rb-retry').press('Enter');
          await eventually(page.locator('.rb-result')).toHaveText([/Sold out/]);
          await field('Article 2').fill('plenty');
          await press('Save');
          await eventually(field('Article 1')).toHaveAccessibleDescription(/Not for export/);
          await press('Reverse');
          await eventually(field('Article 2')).toHaveAccessibleDescription(/Not for export/);
          expect(calls).toEqual(['stock/gone', 'stock/flaky', 'stock/flaky', 'stock/plenty', 'orders']);
        },
        PATIENCE,
      );
    });
  }
}
