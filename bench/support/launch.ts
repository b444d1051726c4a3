import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { type Plugin, build } from 'esbuild';
import { browserFlags, findBrowser } from '../../scripts/support/browser';
import { builtFile, fromBuild } from './built-package';
import type { Comparison } from './race';

/** Leaves the built library for Node to load, like every other package. */
const loadedByNode: Plugin = {
  name: 'loaded-by-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^ngx-rulebook(\/|$)/ }, ({ path }) => ({
      path: pathToFileURL(builtFile(path)).href,
      external: true,
    }));
  },
};

/** Every suite prints its comparisons as JSON. */
const parse = (output: string): Comparison[] => JSON.parse(output) as Comparison[];

/** Runs a suite in a Node process of its own. */
export async function runInNode(suite: string): Promise<Comparison[]> {
  const outfile = `bench/node_modules/.cache/${suite.replace(/\W/g, '-')}.mjs`;
  await build({
    entryPoints: [suite],
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    plugins: [loadedByNode],
  });
  return parse(execFileSync(process.execPath, [outfile], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));
}

/** Runs a suite in a blank page of a headless browser, and gives that browser's version too. */
export async function runInBrowser(suite: string): Promise<{ version: string; comparisons: Comparison[] }> {
  const { outputFiles } = await build({
    entryPoints: [suite],
    bundle: true,
    write: false,
    define: { ngDevMode: 'false' },
    plugins: [fromBuild],
  });
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserFlags });
  try {
    const page = await browser.newPage();
    const [output] = await Promise.all([
      page.waitForEvent('console', { predicate: (message) => message.type() === 'log', timeout: 0 }),
      page.evaluate(outputFiles[0].text),
    ]);
    return { version: browser.version(), comparisons: parse(output.text()) };
  } finally {
    await browser.close();
  }
}
