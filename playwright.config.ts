import { defineConfig } from '@playwright/test';

// Run through `npm run test:e2e`, which builds the demo and finds a browser.
export default defineConfig({
  testDir: 'e2e/demo',
  testMatch: '*.e2e.ts',
  forbidOnly: !!process.env['CI'],
  workers: 1,
  timeout: 60_000,
  reporter: [['list'], ['./scripts/test/playwright-reporter.ts']],
  use: {
    locale: 'en-US',
    launchOptions: {
      executablePath: process.env['CHROME_BIN'],
      args: process.env['BROWSER_FLAGS']?.split(' '),
    },
  },
});
