import { build } from 'esbuild';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { ANGULAR_VERSIONS, angularProject } from './angular';
import { PATIENCE, run } from './project';

const LIBRARY = 'projects/ngx-rulebook';

/** These go through the public API alone, and so can run against the installed package. */
const SPECS = globSync(['src/{adapters,binding}/*.spec.ts', 'src/server/server-errors.spec.ts'], { cwd: LIBRARY });
/** Of the two that are left out, one imports the source, and the other needs Zone.js. */
const SIGNAL_SPECS = globSync('signals/*.spec.ts', { cwd: LIBRARY, ignore: 'signals/{display,user-model}.spec.ts' });

/** This file rests on a part of Angular that is not stable, so its source is tried on each version too. */
const SIGNAL_GRAPH = 'src/checker/signal-graph';
const SUPPORT = globSync(['test-setup.ts', '{src,signals}/spec-support/**/*.ts', `${SIGNAL_GRAPH}.ts`], {
  cwd: LIBRARY,
});

/** Runs the specs under Karma, with a project's own Angular and its installed library, and gives the counts. */
async function runSpecs(folder: string, version: string, files: string[]) {
  const specs = join(folder, 'specs');
  for (const file of [...SUPPORT, ...files]) cpSync(join(LIBRARY, file), join(specs, file));
  const contents = `
    import '@angular/compiler';
    import { VERSION, provideZonelessChangeDetection } from '@angular/core';
    import { TestBed } from '@angular/core/testing';
    ${['test-setup.ts', ...files].map((file) => `import './${file}';`).join('')}
    beforeEach(() => TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] }));
    it('runs on Angular ${version}', () => expect(VERSION.major).toBe('${version}'));`;
  const outfile = join(specs, 'all.js');
  await build({
    stdin: { contents, resolveDir: specs },
    outfile,
    bundle: true,
    // The project says that no file has side effects, and a spec is nothing else.
    ignoreAnnotations: true,
    // For the packages that only the specs import.
    nodePaths: [resolve('node_modules')],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
  });

  const [config, tally] = ['karma.conf.cjs', 'tally.json'].map((name) => join(specs, name));
  const shared = JSON.stringify(resolve('karma.conf.cjs'));
  writeFileSync(
    config,
    `process.env.TALLY_FILE = ${JSON.stringify(tally)};
    module.exports = (config) => { require(${shared})(config); config.set({ files: ['all.js'], singleRun: true }); };`,
  );
  run(process.execPath, ['node_modules/karma/bin/karma', 'start', config]);
  return JSON.parse(readFileSync(tally, 'utf8')) as { passed: number; failed: number };
}

for (const version of ANGULAR_VERSIONS) {
  describe(`the package, on Angular ${version}`, () => {
    // Angular 20 has no signal forms.
    const files = [...SPECS, `${SIGNAL_GRAPH}.spec.ts`, ...(version === '20' ? [] : SIGNAL_SPECS)];
    it(
      'passes the specs of the bindings and the adapters',
      async () => {
        const { passed, failed } = await runSpecs(angularProject(version).folder, version, files);
        expect(failed).toBe(0);
        expect(passed).toBeGreaterThan(files.length * 5);
      },
      PATIENCE,
    );
  });
}
