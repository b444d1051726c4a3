import { buildSync } from 'esbuild';
import { runInProject } from './project';

/** Bundles a module against the built package, with what is unused dropped. */
const bundle = (contents: string) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

describe('the built languages', () => {
  it('word problem details in plain Node', () => {
    const { stdout, stderr } = runInProject(`
      import { minLength, required, toProblemDetails, validate } from 'ngx-rulebook/core';
      import { pl } from 'ngx-rulebook/locales';
      for (const rule of [minLength(2), minLength(2, { message: 'This field is required.' })]) {
        console.log(toProblemDetails(validate(rule, 'a'), { language: pl }).errors[0].detail);
      }`);
    expect(stderr).toBe('');
    expect(stdout).toBe('Podaj co najmniej 2 znaki.\nThis field is required.\n');
  });

  it('add nothing to a bundle that uses none of them', () => {
    expect(bundle(`import * as languages from 'ngx-rulebook/locales';`)).toBe('');
  });

  it('bring neither another language, nor Angular, nor the engine', () => {
    const tags = 'ar de es fr it ja nl pl pt ru tr zh'.split(' ');
    for (const tag of tags) {
      const code = bundle(`export { ${tag} } from 'ngx-rulebook/locales';`);
      expect(tags.filter((other) => code.includes(`("${other}",`))).toEqual([tag]);
      expect(code.match(/UUID/g)).toEqual(['UUID']);
      expect(code).not.toMatch(/ngDevMode|maxFailures/);
    }
  });
});
