// npm run size -- [--no-build] [--budget-only]
import { parseArgs } from 'node:util';
import { mixedAdapters } from './size/adapters';
import { buildApplication } from './size/application';
import { SIGN_UP, bundle, gzippedSize } from './size/bundles';
import { sizesOfLanguages } from './size/languages';
import { optionalPartsIn } from './size/optional-parts';
import { buildLibrary } from './support/built-package';

/** The most bytes, minified and gzipped. They are to catch accidents, and are not room to fill. */
const BUDGETS = { core: 6500, application: 28_000, language: 2000 };

const { values } = parseArgs({ options: { 'no-build': { type: 'boolean' }, 'budget-only': { type: 'boolean' } } });
if (!values['no-build']) buildLibrary();

function print(name: string, bytes: number, remark = ''): void {
  console.log(`${(bytes / 1000).toFixed(2).padStart(6)} kB  ${name}${remark}`);
}

async function hold(name: string, code: string, bytes: number, budget: number): Promise<void> {
  const strays = await optionalPartsIn(code);
  print(name, bytes, ` (budget ${budget / 1000} kB; optional parts: ${strays.join(', ') || 'none'})`);
  if (bytes > budget) console.error(`That is ${bytes - budget} bytes over the budget.`);
  if (strays.length) console.error(`It holds ${strays.join(' and ')}, which it does not import.`);
  if (bytes > budget || strays.length) process.exitCode = 1;
}

function addedToApplication(framework: 'included' | 'external'): { code: string; bytes: number } {
  const code = buildApplication('rulebook', framework);
  return { code, bytes: gzippedSize(code) - gzippedSize(buildApplication('plain', framework)) };
}

const { 'ngx-rulebook': own, ...peers } = SIGN_UP;
const core = await bundle(own);
await hold('rules, required, email, minLength and validate', core, gzippedSize(core), BUDGETS.core);

const { code, bytes } = addedToApplication('external');
await hold('those, bindRules and <rb-results>, added to an application', code, bytes, BUDGETS.application);

const signal = buildApplication('signals', 'external');
const mixed = mixedAdapters({ reactive: code, signal });
print('a whole application with applyRules in its place, without Angular', gzippedSize(signal));
for (const complaint of mixed) console.error(complaint);
if (mixed.length) process.exitCode = 1;

const languages = await sizesOfLanguages();
const [[tag, most], [, least]] = [languages[0], languages[languages.length - 1]];
print(`the largest language, ${tag}`, most, ` (budget ${BUDGETS.language / 1000} kB; the smallest ${least / 1000} kB)`);
if (most >= BUDGETS.language) {
  console.error('A language must stay under its budget.');
  process.exitCode = 1;
}

if (!values['budget-only']) {
  print('the same, with the parts of Angular and RxJS that it draws in', addedToApplication('included').bytes);
  for (const [name, source] of Object.entries(peers))
    print(`the first check in ${name}`, gzippedSize(await bundle(source)));
}
