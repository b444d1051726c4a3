// npm run bench -- [orders] [async] [forms] [browser] [drawn] [signals] [scale] [growth]
//                  [submit] [remove] [rows] [subforms] [--no-build] [--save]
import { execSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { toChart } from './report/chart';
import type { Results, Section } from './report/results';
import { printSection } from './report/table';
import { buildLibrary } from './support/built-package';
import { runInBrowser, runInNode } from './support/launch';

type Suite = () => Promise<Omit<Section, 'suite'>>;

const inNode = async (entry: string): ReturnType<Suite> => ({
  runtime: `Node ${process.versions.node}`,
  comparisons: await runInNode(entry),
});

async function inBrowser(entry: string): ReturnType<Suite> {
  const { version, comparisons } = await runInBrowser(entry);
  return { runtime: `Chromium ${version}`, comparisons };
}

const suites: Record<string, Suite> = {
  orders() {
    if (!existsSync('bench/node_modules/.package-lock.json')) {
      execSync('npm ci --no-audit --no-fund', { cwd: 'bench', stdio: 'inherit' });
    }
    execSync('npx tsc --noEmit --project bench/extra-peers', { stdio: 'inherit' });
    return inNode('bench/extra-peers/main.ts');
  },
  async: () => inNode('bench/orders/async.ts'),
  forms: () => inNode('bench/forms/main.ts'),
  browser: () => inBrowser('bench/forms/main.ts'),
  drawn: () => inBrowser('bench/forms/drawn.ts'),
  signals: () => inBrowser('bench/forms/signals.ts'),
  scale: () => inNode('bench/scale/main.ts'),
  growth: () => inNode('bench/forms/growth.ts'),
  submit: () => inNode('bench/forms/submit.ts'),
  remove: () => inNode('bench/forms/remove.ts'),
  rows: () => inNode('bench/orders/async-rows.ts'),
  subforms: () => inBrowser('bench/forms/sub-forms.ts'),
};

const { values, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' }, save: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = positionals.length ? positionals : Object.keys(suites);
if (!chosen.every((name) => Object.hasOwn(suites, name))) {
  throw new Error(`Choose among the suites ${Object.keys(suites).join(', ')}.`);
}
if (values.save && positionals.length) throw new Error('--save needs a whole run. Name no suite.');

if (!values['no-build']) buildLibrary();
const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform}`;
console.log(machine);

const sections: Section[] = [];
for (const suite of chosen) {
  const section = { suite, ...(await suites[suite]()) };
  printSection(section);
  sections.push(section);
}

if (values.save) {
  writeFileSync('bench/results.json', `${JSON.stringify({ machine, sections } satisfies Results, null, 2)}\n`);
  writeFileSync('docs/performance.svg', toChart(sections[0].comparisons));
}
