import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { browserFlags, findBrowser } from '../support/browser';
import { startNode, succeeds, tools } from '../support/node-process';
import { type Tally, runAndTally } from './tally';

type Suite = (args: string[]) => Promise<Tally>;

/** The spec files among these files, folders and globs, which are relative to the repository's root. */
function findSpecs(patterns: string[], ignore: string[] = []): string[] {
  const files = globSync(patterns, { absolute: true, ignore: ['**/node_modules/**', 'dist/**', ...ignore] });
  const specs = files.filter((file) => file.endsWith('.spec.ts')).sort();
  if (specs.length === 0)
    throw new Error(`No spec matches ${patterns.join(', ')}. Give paths from the repository's root.`);
  return specs;
}

function runJasmine(patterns: string[]): Promise<Tally> {
  return runAndTally([...tools.tsx, 'scripts/test/jasmine-runner.ts', ...findSpecs(patterns)]);
}

async function build(project: string, command: string[]): Promise<void> {
  if (!(await succeeds(startNode(command)))) throw new Error(`The build of the ${project} failed.`);
}

async function browserEnv(): Promise<NodeJS.ProcessEnv> {
  return { CHROME_BIN: await findBrowser(), BROWSER_FLAGS: browserFlags.join(' ') };
}

/** Specs that need no browser, in plain Node. Takes files, folders or globs. */
const node: Suite = async (args) =>
  await runJasmine(
    args.length > 0
      ? args
      : ['projects/ngx-rulebook/{core,config,decorators,backends,locales}/**/*.spec.ts', '**/*.node.spec.ts'],
  );

/** Specs under Karma. Takes `--include <glob>`; only a full run measures coverage. */
const browser: Suite = async (args) => {
  const options = { include: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const patterns = [...(values.include ?? []), ...positionals];
  const selection =
    patterns.length > 0
      ? findSpecs(patterns, ['**/*.node.spec.ts']).map((file) => `--include=${relative('projects/ngx-rulebook', file)}`)
      : ['--code-coverage'];
  return runAndTally([...tools.ng, 'test', 'ngx-rulebook', ...selection], await browserEnv());
};

/** The library's production build, used from plain Node. */
const built: Suite = async () => {
  await build('library', [...tools.tsx, 'scripts/build-library.ts']);
  return runJasmine(['e2e/built']);
};

/** The demo's production build and its API, driven by Playwright. Takes Playwright's arguments. */
const e2e: Suite = async (args) => {
  await build('demo', [...tools.ng, 'build', 'demo']);
  return runAndTally([...tools.playwright, 'test', ...args], await browserEnv());
};

/** The packed library, installed in projects of its own. Takes the major versions of Angular to try, and spec files. */
const installed: Suite = async (args) => {
  const versions = args.filter((arg) => /^\d+$/.test(arg));
  const files = args.filter((arg) => !versions.includes(arg));
  const specs = findSpecs(files.length > 0 ? files : ['e2e/package']);
  const env = { ...(await browserEnv()), ANGULAR_VERSIONS: versions.join(' ') || '21' };
  return runAndTally([...tools.tsx, 'scripts/test/jasmine-runner.ts', ...specs], env);
};

/** Suites that download a great deal, and so run only when they are named. */
export const extraSuites: Record<string, Suite> = { package: installed };

/** Every suite of `npm test`, in the order they run. */
export const suites: Record<string, Suite> = { node, browser, built, e2e };
