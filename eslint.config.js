import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Top to bottom. A folder imports only from the rows below its own. */
const ROWS = [
  ['src/ui', 'src/cli', 'src/api'],
  ['actions', 'src/render'],
  ['src/editor'],
  ['src/fabrication', 'src/library', 'src/schematic'],
  ['src/copper', 'src/formats'],
  ['src/board', 'src/language'],
  ['src/geometry'],
];

const zones = ROWS.flatMap((row, at) =>
  row.map((folder) => ({
    target: folder,
    from: ROWS.slice(0, at + 1)
      .flat()
      .filter((other) => other !== folder),
    message: 'A folder imports only from the rows below it: see docs/architecture.md.',
  })),
);

const sources = (...folders) => folders.map((folder) => `${folder}/**/*.{ts,tsx}`);
const PLATFORM = ['src/ui', 'src/render', 'src/cli'];
const NO_PLATFORM = 'The core has no platform: go through Host.';

export default tseslint.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: sources('src', 'actions'),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: sources('src', 'actions'),
    ignores: sources(...PLATFORM),
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*', 'react', 'pixi.js'], message: NO_PLATFORM }] },
      ],
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'localStorage', 'fetch', 'process', 'Buffer', 'console'].map((name) => ({
          name,
          message: NO_PLATFORM,
        })),
      ],
    },
  },
  {
    files: sources('src/ui', 'src/render'),
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
