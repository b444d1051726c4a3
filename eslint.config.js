import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const library = 'projects/ngx-rulebook';
const entryPoints = ['core', 'config', 'decorators', 'backends', 'locales', 'src', 'http', 'signals', 'testing'];
const tests = ['**/*.spec.ts', '**/spec-support/**', 'e2e/**'];

/** Lets the source in a folder import its own files and the listed packages (regular expressions), and no others. */
function mayImport(folder, packages) {
  const regex = `^(?!\\.|(${packages.join('|')})$)`;
  const message = `${folder} may import only: ${packages.join(', ') || 'its own files'}.`;
  return {
    files: [`${folder}/**/*.ts`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** Lets the source in a folder use the language's own globals and the listed ones, which every runtime has. */
function mayUseGlobals(folder, names) {
  return {
    files: [`${folder}/**/*.ts`],
    ignores: tests,
    languageOptions: {
      parserOptions: { lib: ['es2022'] },
      globals: Object.fromEntries(names.map((name) => [name, 'readonly'])),
    },
    rules: { 'no-undef': ['error', { typeof: true }], 'no-restricted-globals': ['error', 'globalThis'] },
  };
}

/** The folders of each entry point from the top down. One may import from those beside it and below it, types too. */
const layouts = {
  core: [['built-in', 'composites', 'business', 'classes'], ['checker'], ['answers'], ['run'], ['tree'], ['report']],
  src: [
    ['components'],
    ['directives', 'sub-forms'],
    ['binding', 'adapters'],
    ['controls'],
    ['submit'],
    ['page'],
    ['field'],
    ['checker'],
    ['server'],
  ],
};

const upwardImports = Object.entries(layouts).flatMap(([entryPoint, levels]) => {
  const pathsOf = (folders) => folders.map((folder) => `${library}/${entryPoint}/${folder}`);
  return levels.slice(1).map((folders, index) => ({
    target: pathsOf(folders),
    from: pathsOf(levels.slice(0, index + 1).flat()),
    message: 'Imports go only down the layout in docs/architecture.md.',
  }));
});

const portable = ['AbortController', 'AbortSignal', 'URL', 'Intl', 'setTimeout', 'clearTimeout'];
const core = 'ngx-rulebook/core';
const angularPackages = ['@angular/core', '@angular/common(/http)?', '@angular/forms', 'rxjs'];

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'out-tsc', 'test-results', '.angular', '.cache']),
  {
    files: ['**/*.{js,cjs,mjs,ts}'],
    extends: [js.configs.recommended],
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', __dirname: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strictTypeChecked, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  // The packages that give these folders their types are installed only for the benchmark, or in a temporary project.
  {
    files: ['bench/extra-peers/*.ts', 'e2e/package/{backends,kits,nest}/**/*.ts', 'docs/examples/servers/*.ts'],
    extends: [ts.configs.disableTypeChecked],
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },

  // Imports point inwards, to core, and reach another entry point only by its public name.
  mayImport(`${library}/core`, []),
  mayImport(`${library}/config`, [core, 'jsonc-parser', '@rgrove/parse-xml']),
  mayImport(`${library}/decorators`, [core]),
  mayImport(`${library}/backends`, [core]),
  mayImport(`${library}/locales`, [core]),
  mayImport(`${library}/src`, [core, ...angularPackages]),
  // It is outside Angular's stable API, so one file holds all that rests on it.
  {
    ...mayImport(`${library}/src`, [core, '@angular/core', '@angular/core/primitives/signals']),
    files: [`${library}/src/checker/signal-graph.ts`],
  },
  mayImport(`${library}/http`, [core, 'ngx-rulebook', ...angularPackages]),
  mayImport(`${library}/signals`, [core, 'ngx-rulebook', '@angular/forms/signals', ...angularPackages]),
  mayImport(`${library}/testing`, [core, '@angular/cdk/testing']),
  mayImport('src/rules', [core, 'ngx-rulebook/config']),
  mayImport('src/api', [core, 'ngx-rulebook/config', 'hono(/.*)?', '@hono/.*', 'node:.*']),
  {
    files: [`${library}/**/*.ts`],
    ignores: tests,
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: upwardImports }],
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal.source[value=/^(\\.\\.\\u002F)+(${entryPoints.join('|')})(\\u002F|$)/]`,
          message: 'Import another entry point by its public name, such as ngx-rulebook/core.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: tests,
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: 'src/rules', from: ['src/app', 'src/api'] },
            { target: 'src/api', from: 'src/app' },
            { target: 'src/app', from: 'src/api' },
          ],
        },
      ],
    },
  },
  mayUseGlobals(`${library}/core`, portable),
  mayUseGlobals(`${library}/decorators`, portable),
  mayUseGlobals(`${library}/backends`, []),
  mayUseGlobals(`${library}/locales`, ['Intl']),
  mayUseGlobals(`${library}/config`, [...portable, 'TextDecoder', 'TextEncoder']),
);
