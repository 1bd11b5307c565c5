import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of the core. Each may import only those before it. */
const CORE = [
  'common',
  'diagnostics',
  'cells',
  'elements',
  'forms',
  'language',
  'compiler',
  'targets',
  'driver',
  'runtime',
  'solver',
  'scripts',
  'examples',
  'library',
];
const LAYERS = [...CORE, 'cli', 'worker', 'app'];
const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

const importsPointUp = LAYERS.slice(0, -1).map((layer, position) => ({
  files: [`src/${layer}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(position + 1).join('|')})(/|$)`,
            message: 'Imports point up the table in docs/architecture.md.',
          },
          {
            regex: `^(${layer === 'cli' ? '' : 'node:|'}react|zustand|three|monaco-editor|katex)`,
            message: 'The core knows nothing of Node, React or the DOM.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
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
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: CORE.map((layer) => `src/${layer}/**`),
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  importsPointUp,
);
