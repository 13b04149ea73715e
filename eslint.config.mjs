import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/spec-support/**', 'projects/e2e/**', 'projects/devices/*.ts'];

const GPL = {
  regex: '^(@deutschesoft/|aes70)',
  message: 'The library is MIT: reach these by shape.',
};
const ANGULAR = { regex: '^@angular/', message: 'This layer works without Angular.' };
const ENTRY_POINTS = { regex: '^ngx-aux', message: 'The primary entry point imports no other.' };

/** The folders of the primary entry point. Each imports only from those before it. */
// prettier-ignore
const LAYERS = [
  'errors', 'values', 'descriptions', 'hold', 'controls', 'widgets', 'prefix', 'rendering',
  'bindings', 'parameters', 'directives',
];
const FIRST_WITH_ANGULAR = LAYERS.indexOf('rendering');

const restrict = (files, patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** That shows that a user could have written them. So many steps up lead out of the entry point. */
const publicOnly = (files, steps) => ({
  files: [`projects/ngx-aux/{midi,mixing,mqtt,osc}/${files}`],
  ignores: TESTS,
  rules: {
    'no-restricted-syntax': [
      'error',
      ...[
        'ImportSpecifier[imported.name=/^ɵ/]',
        `ImportDeclaration[source.value=/^([.][.].){${steps}}/]`,
      ].map((selector) => ({ selector, message: 'Use the public API alone.' })),
    ],
  },
});

const layerRules = LAYERS.map((layer, index) =>
  restrict(`projects/ngx-aux/src/${layer}/**/*.ts`, [
    GPL,
    ENTRY_POINTS,
    {
      regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), '\\w+-api$'].join('|')})(/|$)`,
      message: 'Imports point one way.',
    },
    ...(index < FIRST_WITH_ANGULAR ? [ANGULAR] : []),
  ]),
);

export default defineConfig(
  { ignores: ['dist', '.angular', 'coverage', 'test-results', '**/generated'] },
  eslint.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: [
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended] },
  restrict('projects/ngx-aux/**/*.ts', [
    GPL,
    { regex: '\\.\\./src/', message: "Other entry points import from 'ngx-aux'." },
  ]),
  layerRules,
  publicOnly('*.ts', 1),
  publicOnly('*/**/*.ts', 2),
  {
    files: ['projects/ngx-aux/panels/elementaries/runtime/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=/^[.][.]/][importKind!="type"]',
          message: 'Import only types from outside this folder, which is loaded on demand.',
        },
      ],
    },
  },
  {
    // These attributes have the names that Cubbles gave them.
    files: ['projects/ngx-aux/panels/tags/*.ts'],
    rules: { '@angular-eslint/no-input-rename': 'off' },
  },
  {
    // Some of these show the use with an NgModule.
    files: ['projects/showcase/src/app/examples/*.ts'],
    rules: { '@angular-eslint/prefer-standalone': 'off' },
  },
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
);
