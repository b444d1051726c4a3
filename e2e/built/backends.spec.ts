import { gzipSync } from 'node:zlib';
import { bundle } from './project';

describe("the built readers of servers' errors", () => {
  const everything = () => bundle(`export * from 'ngx-rulebook/backends';`);

  it('import nothing, not even core', () => {
    expect(everything()).not.toMatch(/\bimport\b|RuleViolationError/);
  });

  it('add nothing to a bundle that uses none of them', () => {
    expect(bundle(`import * as readers from 'ngx-rulebook/backends';`)).toBe('');
  });

  it('bring no other reader with them, and take under 1 kB each', () => {
    const names = /export\{(.*)\}/.exec(everything())?.[1].split(',') ?? [];
    expect(names.length).toBe(16);
    for (const name of names) {
      const code = bundle(`export { ${name} } from 'ngx-rulebook/backends';`);
      expect(names.filter((other) => code.includes(`function ${other}(`))).toEqual([name]);
      expect(gzipSync(code).length).withContext(name).toBeLessThan(1000);
    }
  });

  it("leave the console's advice out of a production bundle", () => {
    const form = `export { bindRules } from 'ngx-rulebook';`;
    const advice = /no reader knew|A reader in serverErrors/;
    expect([advice.test(bundle(form, true)), advice.test(bundle(form, false))]).toEqual([true, false]);
  });
});
