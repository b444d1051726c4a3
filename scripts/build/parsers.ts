import { build } from 'esbuild';
import { readFileSync } from 'node:fs';

/** Each parser's entry as an ES module, which neither package offers to Node, and its licence. */
const PARSERS = [
  { name: 'jsonc-parser', entry: 'lib/esm/main.js', licence: 'LICENSE.md' },
  { name: '@rgrove/parse-xml', entry: 'src/index.ts', licence: 'LICENSE' },
];

/**
 * Copies the JSON and XML parsers into the built file that imports them. As dependencies they would reach a user as
 * UMD, which crashes once esbuild has bundled it, and as CommonJS, which an Angular build warns about.
 */
export async function inlineParsers(file: string): Promise<void> {
  const notices = PARSERS.map(
    ({ name, licence }) =>
      `/*! This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8').replaceAll('\r', '')}*/`,
  );
  await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    external: ['ngx-rulebook'],
    alias: Object.fromEntries(PARSERS.map(({ name, entry }) => [name, `./node_modules/${name}/${entry}`])),
    banner: { js: notices.join('\n') },
    sourcemap: true,
    charset: 'utf8',
    // As the XML parser's own build compiles its classes.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
}
