// Builds the library with Angular's packager, and then shortens the property names that only its insides use.
// An application's minifier cannot tell that those are private, and they would add a kilobyte to its bundle.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { writeCommonJs } from './build/commonjs';
import { internalNames } from './build/internal-names';
import { inlineParsers } from './build/parsers';
import { tools } from './support/node-process';

const FOLDER = 'dist/ngx-rulebook/fesm2022';

execFileSync(process.execPath, [...tools.ng, 'build', 'ngx-rulebook'], { stdio: 'inherit' });

// The first files get the shortest names, and these two are in most bundles.
const first = [`${FOLDER}/ngx-rulebook-core.mjs`, `${FOLDER}/ngx-rulebook.mjs`];
const files = [...new Set([...first, ...globSync(`${FOLDER}/*.mjs`).sort()])];
// What Angular's compiler has written, templates among it, is read by name when an application is built.
const declarations = files.flatMap((file) => readFileSync(file, 'utf8').match(/ɵɵngDeclare[^]*?\}\);$/gm) ?? []);
const compilersWords = new Set(declarations.join().split(/\W+/));
const names = internalNames().filter((name) => !compilersWords.has(name));

await build({
  entryPoints: files,
  outdir: FOLDER,
  outExtension: { '.js': '.mjs' },
  allowOverwrite: true,
  sourcemap: true,
  charset: 'utf8',
  tsconfigRaw: {},
  mangleProps: new RegExp(`^(${names.join('|')})$`),
  // With a cache, all entry points get the same short names.
  mangleCache: {},
});

// Only now, so that the parsers' own names are left alone.
await inlineParsers(`${FOLDER}/ngx-rulebook-config.mjs`);
await writeCommonJs();
