import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tools } from '../../scripts/support/node-process';

/** The script of a production build of the sign-up form in app/, with or without Angular and RxJS inside it. */
export function buildApplication(
  variant: 'plain' | 'rulebook' | 'signals',
  framework: 'included' | 'external',
): string {
  const configuration = framework === 'external' ? `${variant},external` : variant;
  execFileSync(process.execPath, [...tools.ng, 'build', '--configuration', configuration], {
    cwd: 'bench/size/app',
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return readFileSync('dist/size/browser/main.js', 'utf8');
}
