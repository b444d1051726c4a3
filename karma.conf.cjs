// Run through `npm run test:browser`, which finds a browser and sets the variables read here.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');

const { BROWSER_FLAGS = '', TALLY_FILE } = process.env;

/** Hands Karma's own counts to the script that started it. */
function TallyReporter() {
  this.onRunComplete = (_browsers, { success, failed }) => {
    if (TALLY_FILE) writeFileSync(TALLY_FILE, JSON.stringify({ passed: success, failed }));
  };
}

module.exports = (config) => {
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-coverage'),
      { 'reporter:tally': ['type', TallyReporter] },
    ],
    reporters: ['dots', 'tally'],
    // Karma moves on to the next port when its own is taken.
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: BROWSER_FLAGS.split(' ').filter(Boolean) } },
    // Property tests keep the page busy for longer than Karma's defaults allow on a slow machine.
    browserNoActivityTimeout: 180_000,
    pingTimeout: 180_000,
    client: { jasmine: { failSpecWithNoExpectations: true } },
    coverageReporter: {
      dir: join(__dirname, 'coverage'),
      subdir: '.',
      reporters: [{ type: 'html' }, { type: 'json' }, { type: 'text-summary' }],
      check: { global: { branches: 95 } },
    },
  });
};
