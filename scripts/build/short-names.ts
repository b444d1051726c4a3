import { build, transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { internalNames } from './internal-names';

/** What every application with a bound form holds. The names in it get the shortest ones. */
const COMMON = "export { bindRules, RuleResults } from './ngx-rulebook.mjs';";

/** Rewrites the built files in a folder, with short names for the properties that only the library's insides use. */
export async function shortenNames(folder: string, files: string[]): Promise<void> {
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  // What Angular's compiler has written, templates among it, is read by name when an application is built.
  const compilersWords = new Set((code.match(/ɵɵngDeclare[^]*?\}\);$/gm) ?? []).join().split(/\W+/));
  const names = internalNames().filter((name) => !compilersWords.has(name));
  const mangleProps = new RegExp(`^(${names.join('|')})$`);
  // A name that is short already must not be given to another property.
  const taken = Object.fromEntries((code.match(/(?<=\.)\w\w?\b/g) ?? []).map((name) => [name, false as const]));

  const { mangleCache } = await transform(await commonCode(folder), { minify: true, mangleProps, mangleCache: taken });
  await build({
    entryPoints: files,
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    allowOverwrite: true,
    sourcemap: true,
    charset: 'utf8',
    tsconfigRaw: {},
    mangleProps,
    // With a cache, all entry points get the same short names.
    mangleCache,
  });
}

async function commonCode(folder: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: COMMON, resolveDir: folder },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['@angular/*', 'rxjs'],
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}
