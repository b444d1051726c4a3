import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';

/** Runs a module in the repository's root, where `ngx-rulebook` is the built package and Angular is installed. */
export function runInProject(code: string, flags: string[] = []) {
  return spawnSync(process.execPath, [...flags, '--input-type=module', '--eval', code], {
    encoding: 'utf8',
    timeout: 120_000,
  });
}

/** Bundles a module against the built package, with what is unused dropped and the names of the rest kept. */
export function bundle(contents: string, ngDevMode = false) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minifySyntax: true,
    minifyWhitespace: true,
    format: 'esm',
    write: false,
    // Without the repository's paths, the package's name leads to its build.
    tsconfigRaw: {},
    external: ['@angular/*', 'rxjs'],
    define: { ngDevMode: String(ngDevMode) },
  });
  return outputFiles[0].text;
}
