import { buildSync } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATIENCE, install, newProject, run, tarball } from './project';

const NEST = [...['core', 'common', 'platform-express'].map((name) => `@nestjs/${name}@11`), 'reflect-metadata@0.2'];
const TOOLS = ['typescript@5.9', 'jest@30', 'ts-jest@29', '@types/jest@30', '@types/node@20'];

/** Hands a rule from `require` to a `validate` from `import`. */
const MIXED = `
  const { required } = require('ngx-rulebook/core');
  import('ngx-rulebook/core').then(({ validate }) => console.log(validate(required(), '').errors[0].name));
`;

describe('the package, in a CommonJS NestJS project', () => {
  let project: string;
  const node = (...args: string[]) => run(process.execPath, args, project);

  beforeAll(() => {
    project = newProject();
    cpSync('e2e/package/nest', project, { recursive: true });
    for (const name of ['shared-rules.ts', 'bodies.ts', 'servers/nest.ts'])
      cpSync(join('docs/examples', name), join(project, 'src', name));
    writeFileSync(join(project, 'mixed.js'), MIXED);
    install(project, ...NEST, ...TOOLS, 'rxjs@7', tarball());
  }, PATIENCE);

  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
  ]) {
    it(`compiles with moduleResolution ${resolution}, and runs`, () => {
      node('node_modules/typescript/bin/tsc', '--module', module, '--moduleResolution', resolution);
      const code = "require('./dist/club').answerTo({ email: 'taken@example.org' }).then(console.log)";
      expect(node('--eval', code)).toBe('422 required emailFree\n');
    });
  }

  it('passes its tests under Jest, with no setting for the library', () => {
    expect(JSON.parse(node('node_modules/jest/bin/jest.js', '--json', '--runInBand', '--no-cache'))).toEqual(
      jasmine.objectContaining({ success: true, numPassedTests: 3 }),
    );
  });

  it('gives require and import one engine in Node', () => {
    expect(node('mixed.js')).toBe('required\n');
  });

  for (const platform of ['node', 'browser'] as const) {
    it(`gives require and import one engine in a bundle for ${platform}`, () => {
      buildSync({ absWorkingDir: project, entryPoints: ['mixed.js'], outfile: 'bundle.js', bundle: true, platform });
      expect(node('bundle.js')).toBe('required\n');
    });
  }

  it('refuses a rule of a second engine, where Node is told not to require modules', () => {
    expect(() => node('--no-experimental-require-module', 'mixed.js')).toThrowError(/TypeError: .*two copies/);
  });
});
