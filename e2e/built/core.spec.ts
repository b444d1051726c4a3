import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

describe('the built library, in a folder where nothing else is installed', () => {
  let folder: string;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'ngx-rulebook-built-'));
    cpSync('dist/ngx-rulebook', join(folder, 'node_modules/ngx-rulebook'), { recursive: true });
  });

  afterAll(() => {
    rmSync(folder, { recursive: true });
  });

  function run(code: string) {
    const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
    return spawnSync(process.execPath, [...flags, '--eval', code], { cwd: folder, encoding: 'utf8' });
  }

  it('validates with core in plain Node, with no Angular and no eval', () => {
    const { stdout, stderr } = run(`
      import { email, required, rules, validate } from 'ngx-rulebook/core';
      const report = validate(rules({ name: required(), email: email() }), { name: '', email: 'a@example.com' });
      console.log(JSON.stringify(report.errors.map(({ name, path }) => ({ name, path }))));
    `);

    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([{ name: 'required', path: ['name'] }]);
  });

  it('cannot load the Angular entry point, so Angular is out of reach there', () => {
    expect(run(`import 'ngx-rulebook';`).stderr).toContain("Cannot find package '@angular/");
  });
});
