import { buildSync } from 'esbuild';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import manifest from '../../package.json';
import { PATIENCE, install, newProject, run, tarball } from './project';

/** Uses core, both formats of rule file and a decorator. */
const PROGRAM = `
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
const PRINTED = '#/sku required,#/qty min,#/qty integer\n';

const ENTRY_POINTS = Object.entries(manifest.exports).filter(([, targets]) => typeof targets !== 'string');

const filesIn = (project: string) =>
  globSync('**', { cwd: join(project, 'node_modules/ngx-rulebook'), dot: true }).sort();

describe('the package, installed on a server', () => {
  let project: string;
  const installedFile = (file: string) => join(project, 'node_modules/ngx-rulebook', file);

  beforeAll(() => {
    project = newProject();
    install(project, tarball());
  }, PATIENCE);

  it('brings tslib, and no Angular', () => {
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    const holdsFiles = (name: string) => readdirSync(join(project, 'node_modules', name)).length > 0;
    expect(installed.filter(holdsFiles)).toEqual(['ngx-rulebook', 'tslib']);
  });

  it('holds the library, its manual and nothing else', () => {
    const isBuilt = (file: string) => /^dist\/ngx-rulebook\/(cjs|fesm2022|types)\//.test(file);
    const isManual = (file: string) => /^docs\/[\w-]+\.(md|png|svg)$/.test(file);
    expect(filesIn(project).filter((file) => !isBuilt(file) && !isManual(file))).toEqual([
      'LICENSE',
      'README.md',
      'dist/ngx-rulebook/rulebook.schema.json',
      'package.json',
    ]);
  });

  it('runs core, rule files and decorators in plain Node', () => {
    expect(run(process.execPath, ['--input-type=module', '--eval', PROGRAM], project)).toBe(PRINTED);
  });

  it('runs them from a bundle that esbuild made for Node, away from node_modules', () => {
    const outfile = join(newProject(), 'bundle.js');
    buildSync({
      stdin: { contents: PROGRAM, resolveDir: project },
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
    });
    expect(run(process.execPath, [outfile])).toBe(PRINTED);
  });

  it('keeps the licence of each parser that it includes, in the code and in its own', () => {
    for (const parser of ['jsonc-parser/LICENSE.md', '@rgrove/parse-xml/LICENSE']) {
      const licence = readFileSync(join('node_modules', parser), 'utf8').replaceAll('\r', '').trim();
      const holders = filesIn(project).filter((file) => readFileSync(installedFile(file), 'utf8').includes(licence));
      expect(holders).toEqual([
        'LICENSE',
        'dist/ngx-rulebook/cjs/ngx-rulebook-config.cjs',
        'dist/ngx-rulebook/fesm2022/ngx-rulebook-config.mjs',
      ]);
    }
  });

  it("has the files that its README's links and pictures lead to, and every page that the manual links to", () => {
    const targetsIn = (page: string) =>
      Array.from(readFileSync(installedFile(page), 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g), ([, target]) =>
        join(dirname(page), target),
      );
    const fromReadme = targetsIn('README.md');
    const withinManual = filesIn(project)
      .filter((file) => /^docs\/.*\.md$/.test(file))
      .flatMap(targetsIn)
      .filter((target) => /\.(md|png|svg)$/.test(target));
    expect(fromReadme).toContain('docs/demo.png');
    expect([...fromReadme, ...withinManual].filter((target) => !existsSync(installedFile(target)))).toEqual([]);
  });

  it('has the types of every entry point under moduleResolution node10', () => {
    // Under `strict`, it is an error to import a module whose types are not found.
    const imports = ENTRY_POINTS.map(
      ([path], index) => `export * as entry${index} from '${join('ngx-rulebook', path)}';`,
    );
    writeFileSync(join(project, 'types.ts'), imports.join('\n'));
    const options =
      '--noEmit --strict --skipLibCheck --target es2022 --module commonjs --moduleResolution node10 --listFiles';
    const files = run(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), ...options.split(' '), 'types.ts'],
      project,
    );
    expect(files.match(/ngx-rulebook\/types\//g)?.length).toBe(ENTRY_POINTS.length);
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

  it('satisfies Are the Types Wrong in every mode, for the entry points that a server may require', () => {
    const paths = ENTRY_POINTS.filter(([, targets]) => Object.hasOwn(targets as object, 'require')).map(
      ([path]) => path,
    );
    const options = ['--profile', 'strict', '--no-definitely-typed', '--entrypoints', ...paths];
    expect(run('npm', ['exec', '--no', '--', 'attw', tarball(), ...options])).toContain('No problems found');
  });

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
