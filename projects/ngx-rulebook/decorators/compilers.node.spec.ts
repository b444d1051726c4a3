import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as core from 'ngx-rulebook/core';
import * as decorators from 'ngx-rulebook/decorators';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const specFile = fileURLToPath(new URL('decorators.spec.ts', import.meta.url));
const source = readFileSync(specFile, 'utf8');

function withTsc(options: ts.CompilerOptions): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, ...options };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

function withEsbuild(experimentalDecorators: boolean): string {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators } };
  return transformSync(source, { loader: 'ts', format: 'cjs', target: 'es2022', tsconfigRaw }).code;
}

/** Declares the compiled specs once more. Their classes see a `Symbol` that has this `metadata`. */
function declareSpecs(code: string, metadata?: symbol): void {
  const modules: Record<string, unknown> = { 'ngx-rulebook/core': core, 'ngx-rulebook/decorators': decorators };
  const symbol = Object.assign((name?: string) => Symbol(name), { for: Symbol.for.bind(Symbol), metadata });
  const args = [(name: string) => modules[name], {}, symbol];
  Reflect.apply(compileFunction(code, ['require', 'exports', 'Symbol']), undefined, args);
}

describe('compiled by tsc with experimentalDecorators', () => {
  declareSpecs(withTsc({ experimentalDecorators: true }));
});

describe('compiled by tsc with experimentalDecorators and assigned fields', () => {
  declareSpecs(withTsc({ experimentalDecorators: true, useDefineForClassFields: false }));
});

describe('compiled by tsc with standard decorators and Symbol.metadata', () => {
  declareSpecs(withTsc({}), Symbol('Symbol.metadata'));
});

describe('compiled by tsc with standard decorators and no Symbol.metadata', () => {
  declareSpecs(withTsc({}));
});

describe('compiled by esbuild with experimentalDecorators', () => {
  declareSpecs(withEsbuild(true));
});

describe('compiled by esbuild with standard decorators', () => {
  declareSpecs(withEsbuild(false));
});

describe('the types of the decorators', () => {
  it('accept and refuse the same code with experimentalDecorators on', () => {
    const { config } = ts.readConfigFile(`${root}tsconfig.json`, (path) => readFileSync(path, 'utf8')) as {
      config: object;
    };
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const program = ts.createProgram([specFile], { ...options, experimentalDecorators: true, types: ['jasmine'] });
    const errors = program.getSemanticDiagnostics(program.getSourceFile(specFile));
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
  });
});
