import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import manifest from '../../package.json';

/**
 * Writes each entry point that has a `require` target in package.json again as CommonJS, for a loader that cannot
 * require an ES module, such as Jest's. Node matches `module-sync` first and bundlers match `module`, so that both
 * give `import` and `require` the one ES module: rules of two copies of the engine do not work together.
 */
export async function writeCommonJs(): Promise<void> {
  for (const targets of Object.values(manifest.exports)) {
    if (typeof targets === 'string' || !('require' in targets)) continue;
    await build({
      entryPoints: [targets.default],
      outfile: targets.require,
      format: 'cjs',
      charset: 'utf8',
      tsconfigRaw: {},
      // CommonJS is not strict by itself, as a module is.
      banner: { js: "'use strict';" },
    });
    copyFileSync(targets.types.default, targets.types.require);
  }
}
