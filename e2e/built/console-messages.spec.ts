import { buildSync } from 'esbuild';

/** All of the built main entry point, as an application's build would leave it. */
function bundle(ngDevMode: boolean) {
  return buildSync({
    stdin: { contents: `export * from 'ngx-rulebook';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // Without the repository's paths, the package's name leads to its build.
    tsconfigRaw: {},
    external: ['@angular/*', 'rxjs'],
    define: { ngDevMode: String(ngDevMode) },
  }).outputFiles[0].text;
}

describe("the console's advice", () => {
  it('is in a development bundle, and not in a production one', () => {
    const advice = [
      'console.warn',
      'Mend the cause',
      'wants a value of the type',
      'blocks, but no',
      'found no control',
    ];
    const foundIn = (code: string) => advice.filter((words) => code.includes(words));
    expect(foundIn(bundle(true))).toEqual(advice);
    expect(foundIn(bundle(false))).toEqual([]);
  });
});
