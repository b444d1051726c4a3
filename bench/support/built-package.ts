import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { tools } from '../../scripts/support/node-process';

/** Makes the production build of the library, which is what every figure is taken from. */
export function buildLibrary(): void {
  execFileSync(process.execPath, [...tools.tsx, 'scripts/build-library.ts'], { stdio: 'pipe' });
}

/** The built file of an entry point, such as `ngx-rulebook/core`. */
export function builtFile(entryPoint: string): string {
  return resolve('dist/ngx-rulebook/fesm2022', `${entryPoint.replace('/', '-')}.mjs`);
}

/** Has esbuild take the library from its build, and not from its source. */
export const fromBuild: Plugin = {
  name: 'from-build',
  setup(build) {
    build.onResolve({ filter: /^ngx-rulebook(\/|$)/ }, ({ path }) => ({ path: builtFile(path), sideEffects: false }));
  },
};
