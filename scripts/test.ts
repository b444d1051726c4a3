// `npm test` runs every suite. `npm run test:<suite> -- <arguments>` runs one, or a part of it.
import { extraSuites, suites } from './test/suites';
import { type Tally, formatTally } from './test/tally';

const only = process.argv.at(2);
const args = process.argv.slice(3);
const available = only === undefined ? suites : { ...suites, ...extraSuites };
const chosen = Object.entries(available).filter(([name]) => only === undefined || name === only);
if (chosen.length === 0) {
  console.error(`There is no suite "${String(only)}". Choose from: ${Object.keys(available).join(', ')}.`);
  process.exit(1);
}

const total: Tally = { passed: 0, failed: 0 };
const lines: string[] = [];
for (const [name, run] of chosen) {
  console.log(`\n== ${name} ==`);
  const tally = await run(args).catch((error: unknown): Tally => {
    console.error(error instanceof Error ? error.message : error);
    return { passed: 0, failed: 1 };
  });
  total.passed += tally.passed;
  total.failed += tally.failed;
  lines.push(`${name}: ${tally.failed > 0 ? 'FAILED' : 'ok'} (${tally.passed} of ${tally.passed + tally.failed})`);
}

console.log(['', ...lines, formatTally(total)].join('\n'));
process.exitCode = total.failed > 0 ? 1 : 0;
