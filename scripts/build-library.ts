// Builds the library with Angular's packager, and then shortens the property names that only its insides use.
// An application's minifier cannot tell that those are private, and they would add a kilobyte to its bundle.
import { execFileSync } from 'node:child_process';
import { globSync } from 'tinyglobby';
import { writeCommonJs } from './build/commonjs';
import { inlineParsers } from './build/parsers';
import { shortenNames } from './build/short-names';
import { tools } from './support/node-process';

const FOLDER = 'dist/ngx-rulebook/fesm2022';

execFileSync(process.execPath, [...tools.ng, 'build', 'ngx-rulebook'], { stdio: 'inherit' });

await shortenNames(FOLDER, globSync(`${FOLDER}/*.mjs`).sort());

// Only now, so that the parsers' own names are left alone.
await inlineParsers(`${FOLDER}/ngx-rulebook-config.mjs`);
await writeCommonJs();
