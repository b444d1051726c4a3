import { chromium } from '@playwright/test';

/** Starts the browser that the test runner has found. */
export const launchBrowser = () =>
  chromium.launch({ executablePath: process.env['CHROME_BIN'], args: process.env['BROWSER_FLAGS']?.split(' ') });
