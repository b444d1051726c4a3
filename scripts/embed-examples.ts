// `npm run docs` copies the examples into README.md and docs/*.md. `npm run docs:check` fails if a copy is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { embedExamples } from './docs/embed';

const isCheck = process.argv.includes('--check');
const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

for (const path of globSync(['README.md', 'docs/*.md']).sort()) {
  try {
    const page = read(path);
    const embedded = embedExamples(page, read);
    if (embedded === page) continue;
    if (isCheck) throw new Error('An example is out of date. Run npm run docs.');
    writeFileSync(path, embedded);
    console.log(`Updated ${path}`);
  } catch (error) {
    console.error(`${path}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
