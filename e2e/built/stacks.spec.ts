import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { runInProject } from './project';

const source = globSync('projects/ngx-rulebook/{core,src}/**/*.ts', { ignore: ['**/*.spec.ts', '**/spec-support/**'] })
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');

const RUNS = {
  validate: `validate(rules({ sku: check('priced', fail) }), { sku: 'a' }).errors`,
  validateAsync: `(await validateAsync(rules({ sku: checkAsync('priced', fail) }), { sku: 'a' })).errors`,
  bindRules: `bindRules(new FormGroup({ sku: new FormControl('a') }), rules({ sku: check('priced', fail) })).errors()`,
};

describe('the stack of a rule that throws, in the built package', () => {
  for (const [name, errors] of Object.entries(RUNS)) {
    it(`has the names of the source under ${name}`, () => {
      const { stdout } = runInProject(`
        import '@angular/compiler';
        import { FormControl, FormGroup } from '@angular/forms';
        import { bindRules } from 'ngx-rulebook';
        import { check, checkAsync, rules, validate, validateAsync } from 'ngx-rulebook/core';
        Error.stackTraceLimit = 100;
        const fail = () => { throw new Error('No price list.'); };
        console.log((${errors})[0].cause.stack);
      `);
      // Such a line reads "at Run.visit [as alias] (file)". A bundler tells two functions of one name apart by "$1".
      const frames = stdout.split('\n').flatMap((line) => /at (.+) \(.*fesm2022\/ngx-rulebook/.exec(line)?.[1] ?? []);
      const names = frames.flatMap((frame) => frame.replace(/\[as|\$\d+|<anonymous>|^new /g, ' ').match(/\w+/g) ?? []);
      expect(names.length).toBeGreaterThan(4);
      expect(names.filter((word) => word.length < 3 || !new RegExp(`\\b${word}\\b`).test(source))).toEqual([]);
    });
  }
});
