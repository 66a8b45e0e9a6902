import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import { tsImport } from 'tsx/esm/api';
import tseslint from 'typescript-eslint';
import { oneWriter } from './tooling/src/lint/one-writer.js';

// From its source, so that linting needs no build.
const nidana = await tsImport('./packages/eslint-plugin/src/index.ts', import.meta.url);

const tests = ['**/*.test.*', '**/*.test-d.*', '**/test/**', 'tests/**'];

/** Imports inside core point one way, so each layer lists the layers that it must not know. */
function layer(folders, forbidden) {
  return {
    files: folders.map((folder) => `packages/core/src/${folder}/**`),
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${forbidden.join('|')}|index)(/|$)|^@nidana/`,
              message: 'Imports point one way: see the map in CONTRIBUTING.md.',
            },
          ],
        },
      ],
    },
  };
}

const entries = ['binding', 'extension', 'graph', 'recorder', 'ssr', 'testing'];
/** The runtime's folders and top files, from the bottom up. */
const rooms = ['model', 'delivery', 'wave', 'publishing', 'rx', 'wiring'];
const aboveRooms = ['create-runtime', 'dev-checks', 'bus', ...entries];

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/.angular', '**/.svelte-kit', '**/coverage']),
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  { files: ['**/*.svelte', '**/*.svelte.{js,ts}'], extends: [svelte.configs.recommended] },
  {
    files: ['**/*.{vue,svelte}', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
  },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // `void` is the payload type of an event that carries nothing.
      '@typescript-eslint/no-invalid-void-type': 'off',
      // Overloads differ in how they infer, which this rule cannot see.
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!="const"]',
          message: 'State belongs on a bus, not in a module.',
        },
      ],
      'no-restricted-globals': [
        'error',
        {
          name: 'queueMicrotask',
          message: "Fake timers hold it back, so a user's test would hang. Use Promise.resolve().then().",
        },
      ],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/core/(src|dist)/', message: "Use core's public API." }] },
      ],
    },
  },
  { files: ['apps/{shop,example-*}/**/*.{js,ts,tsx,vue,svelte}'], extends: [nidana.configs.recommended] },
  layer(
    ['errors', 'topic', 'topology', 'service'],
    ['runtime', 'bus', 'table', 'request', 'tracing', ...entries],
  ),
  layer(['runtime'], ['bus', 'request', 'tracing', ...entries]),
  ...rooms.map((room, level) => layer([`runtime/${room}`], [...rooms.slice(level + 1), ...aboveRooms])),
  layer(['bus'], ['request', 'tracing', ...entries]),
  {
    files: ['packages/core/src/**'],
    ignores: tests,
    plugins: { local: { rules: { 'one-writer': oneWriter } } },
    rules: { 'local/one-writer': 'error' },
  },
);
