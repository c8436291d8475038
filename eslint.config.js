import js from '@eslint/js';
import typescript from 'typescript-eslint';
import { FLOORS } from './tools/floors/floors.js';
import { noUpwardImport } from './tools/floors/lint-rule.js';
import { traitsAreNamedAndSorted } from './tools/trait-order-rule.js';

/** Holds a folder to the import column of ARCHITECTURE.md. */
function mayNotImport(folder, regex, message) {
  return {
    files: [`${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default typescript.config(
  { ignores: ['**/dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', URL: 'readonly', console: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'max-lines': ['error', { max: 400 }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['**/*.ts'],
    plugins: { docproof: { rules: { 'no-upward-import': noUpwardImport } } },
    rules: { 'docproof/no-upward-import': ['error', FLOORS] },
  },
  {
    files: ['engine/**/*.ts'],
    ignores: ['engine/dialects/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[importKind="value"][source.value=/dialects.(trait|release)\\.js$/]',
          message: 'Only engine/dialects/traits names releases. Declare a trait there, and ask the dialect for it.',
        },
      ],
    },
  },
  {
    files: ['engine/**/*.ts'],
    ignores: ['engine/node/{clock,outside}.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['Date.now', 'Math.random', 'process.pid', 'process.env'].map((name) => ({
          object: name.split('.')[0],
          property: name.split('.')[1],
          message: "Use the node's clock or engine/node/outside.ts, or the cache would keep what may change.",
        })),
      ],
    },
  },
  {
    // In the order of their names, traits that are added on two branches merge.
    files: ['engine/dialects/traits/*.ts'],
    plugins: { traits: { rules: { 'named-and-sorted': traitsAreNamedAndSorted } } },
    rules: { 'traits/named-and-sorted': 'error' },
  },
  mayNotImport(
    'engine',
    '^(\\.\\./)+(harness|reports|features|tools)/|^(node:)?(vm|child_process|net|https|dgram)$',
    'The engine imports nothing of ours, runs no host code and opens no connection.',
  ),
  mayNotImport(
    'reports',
    '^(\\.\\./)+(harness|engine|features|tools)/|^(node:)?fs',
    'Reports are pure: a result in, text out.',
  ),
  mayNotImport(
    'harness',
    '^(\\.\\./)+(features/|tools/|engine/(?!(index|light)\\.js$))|profiles/elasticsearch/',
    'The harness may import reports and the entry point of the engine, and reaches a profile through its registry.',
  ),
  mayNotImport('features', '^(\\.\\./)+(engine|reports|tools)/', 'Features may import the harness only.'),
);
