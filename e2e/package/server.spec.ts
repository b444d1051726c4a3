import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { PATIENCE, install, newProject, run, tarball } from './project';

const filesIn = (project: string) =>
  globSync('**', { cwd: join(project, 'node_modules/ngx-rulebook'), dot: true }).sort();

describe('the package, installed on a server', () => {
  let project: string;

  beforeAll(() => {
    project = newProject();
    install(project, tarball());
  }, PATIENCE);

  it('brings its two parsers and tslib, and no Angular', () => {
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    const holdsFiles = (name: string) => readdirSync(join(project, 'node_modules', name)).length > 0;
    expect(installed.filter(holdsFiles)).toEqual(['@rgrove', 'jsonc-parser', 'ngx-rulebook', 'tslib']);
  });

  it('holds the library and nothing else', () => {
    const isBuilt = (file: string) => /^dist\/ngx-rulebook\/(fesm2022|types)\//.test(file);
    expect(filesIn(project).filter((file) => !isBuilt(file))).toEqual([
      'LICENSE',
      'README.md',
      'dist/ngx-rulebook/rulebook.schema.json',
      'package.json',
    ]);
  });

  it('runs core, rule files and decorators in plain Node', () => {
    const code = `
      import { loadRulebook } from 'ngx-rulebook/config';
      import { required, toProblemDetails, validateAsync } from 'ngx-rulebook/core';
      import { Validate, rulesOf } from 'ngx-rulebook/decorators';

      class Line {}
      Validate(required())(Line.prototype, 'sku');
      const xml = '<rulebook version="1"><ruleSet name="line"><field name="qty"><min min="1"/></field></ruleSet></rulebook>';
      const json = '{ "version": 1, "ruleSets": { "line": { "fields": { "qty": [{ "rule": "integer" }] } } } }';
      const tree = [rulesOf(Line), loadRulebook(xml).get('line'), loadRulebook(json).get('line')];
      const { errors } = toProblemDetails(await validateAsync(tree, { qty: 0.5 }));
      console.log(errors.map(({ pointer, rule }) => pointer + ' ' + rule).join());
    `;
    expect(run(process.execPath, ['--input-type=module', '--eval', code], project)).toBe(
      '#/sku required,#/qty min,#/qty integer\n',
    );
  });

  it(
    'satisfies publint and Are the Types Wrong',
    () => {
      expect(
        run('npm', ['exec', '--no', '--', 'publint', 'run', tarball(), '--strict', '--level', 'warning']),
      ).toContain('All good');
      const report = run('npm', [
        'exec',
        '--no',
        '--',
        'attw',
        tarball(),
        '--profile',
        'esm-only',
        '--no-definitely-typed',
      ]);
      expect(report).toContain('ngx-rulebook/core');
    },
    PATIENCE,
  );

  it(
    'is the same when it is installed from the git repository',
    () => {
      const fromGit = newProject();
      install(fromGit, `git+${pathToFileURL('.').href}`);
      expect(filesIn(fromGit)).toEqual(filesIn(project));
      // npm takes the last commit, so the contents can be compared only when nothing else has changed.
      const isCommitted = run('git', ['status', '--porcelain']) === '';
      const read = (folder: string, file: string) =>
        readFileSync(join(folder, 'node_modules/ngx-rulebook', file), 'utf8');
      const compared = filesIn(project).filter((file) => isCommitted || file === 'LICENSE');
      expect(compared.filter((file) => read(fromGit, file) !== read(project, file))).toEqual([]);
    },
    PATIENCE,
  );
});
