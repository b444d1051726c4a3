// Builds the library with Angular's packager, inlines the rule files' parsers, and adds the CommonJS builds.
import { execFileSync } from 'node:child_process';
import { writeCommonJs } from './build/commonjs';
import { inlineParsers } from './build/parsers';
import { tools } from './support/node-process';

execFileSync(process.execPath, [...tools.ng, 'build', 'ngx-rulebook'], { stdio: 'inherit' });
await inlineParsers('dist/ngx-rulebook/fesm2022/ngx-rulebook-config.mjs');
await writeCommonJs();
