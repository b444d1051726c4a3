import { buildSync } from 'esbuild';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { PATIENCE, install, newProject, run, tarball } from './project';

const ANGULAR = ['core', 'common', 'compiler', 'forms', 'platform-browser'].map((name) => `@angular/${name}@21`);
const SERVERS = [
  ...['core', 'common', 'platform-express'].map((name) => `@nestjs/${name}@12`),
  ...['class-validator@0.15', 'class-transformer@0.5', 'reflect-metadata@0.2'],
  ...['express@5', 'express-validator@7'],
  'fastify@5',
  ...['@trpc/server@11', '@trpc/client@11'],
  ...['hono@4', '@hono/node-server@2', '@hono/standard-validator@0.4', '@hono/zod-validator@0.9', 'zod@4'],
];

const fromNest = {
  name: 'name should not be empty',
  'address.postCode': 'postCode must be a number string',
  'lines.1.qty': 'qty must not be less than 1',
};
const ownWords = { name: 'Give a name.', 'address.postCode': 'Use digits.', 'lines.1.qty': 'Order one or more.' };

/** For each server in backends/main.ts, the message on each control that it refuses. */
const EXPECTED: Record<string, Record<string, string>> = {
  NestJS: fromNest,
  'NestJS with grouped errors': fromNest,
  'Express with express-validator': { ...ownWords, name: 'Invalid value' },
  Fastify: { name: "must have required property 'name'" },
  'Fastify with all errors': {
    name: "must have required property 'name'",
    'address.postCode': 'must match pattern "^[0-9]+$"',
    'lines.1.qty': 'must be >= 1',
  },
  'Hono with Zod': ownWords,
  'Hono with rules, and no reader': ownWords,
};

describe('the package, with a real server that refuses an order', () => {
  let project: string;

  beforeAll(() => {
    project = newProject();
    install(project, ...ANGULAR, ...SERVERS, 'rxjs@7', 'typescript@5.9', '@types/node@20', tarball());
    buildSync({
      entryPoints: ['e2e/package/backends/main.ts', 'e2e/package/backends/submit-member.ts'],
      outdir: project,
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
  }, PATIENCE);

  for (const [server, messages] of Object.entries(EXPECTED)) {
    it(
      `puts the errors of ${server} on their controls, and submits once they are mended`,
      () => {
        expect(JSON.parse(run(process.execPath, ['main.js', server], project))).toEqual({
          statuses: ['rejected', 'submitted'],
          messages,
          errorCount: Object.keys(messages).length,
        });
      },
      PATIENCE,
    );
  }

  describe("and is one of the manual's recipes", () => {
    it("compiles against the server's own types", () => {
      cpSync('docs/examples', join(project, 'examples'), { recursive: true });
      const files = ['nest', 'fastify', 'trpc', 'trpc-client'].map((name) => `examples/servers/${name}.ts`);
      const options = '--noEmit --strict --skipLibCheck --experimentalDecorators --target es2022 --module preserve';
      expect(run(process.execPath, ['node_modules/typescript/bin/tsc', ...options.split(' '), ...files], project)).toBe(
        '',
      );
    });

    for (const server of ['NestJS', 'Fastify', 'tRPC']) {
      it(`puts the verdict of the shared rules in ${server} on the form, with no reader`, () => {
        expect(JSON.parse(run(process.execPath, ['submit-member.js', server], project))).toEqual({
          bad: {
            status: 'rejected',
            errors: [
              ['name', 'This field is required.'],
              ['email', 'That address is taken.'],
            ],
          },
          withUnknownField: 'rejected',
          good: { status: 'submitted', value: { name: 'reader', email: 'free@example.org' }, errors: [] },
        });
      });
    }
  });
});
