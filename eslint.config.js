import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const PURE = [
  'exhibits',
  'formats',
  'fields',
  'simulation',
  'geography',
  'histories',
  'marks',
  'vision',
  'estimation',
  'numerics',
].map((name) => `lib/${name}`);

// From the top down: a layer may import only those after it.
const LAYERS = [
  'app',
  'components',
  ...['cli', 'demo', 'exchange', 'analysis', 'catalogue', 'platform'].map((name) => `lib/${name}`),
  ...PURE,
];

const zones = LAYERS.slice(1).map((layer, above) => ({
  target: layer,
  from: LAYERS.slice(0, above + 1),
  message: 'Imports run downward only: see docs/architecture.md.',
}));

zones.push({
  target: ['errors', 'collections', 'partial-dates', 'versioned', 'wording'].map((name) => `lib/${name}.ts`),
  from: LAYERS,
  message: 'Every layer imports this, so it imports none.',
});

const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});
const REACT = ['react', 'react-dom', 'zustand', 'next/*'];

export default defineConfig(
  globalIgnores([
    '.next',
    'dist',
    'lib/platform/database/generated',
    'next-env.d.ts',
    'finmark-data',
    'test-results',
    'playwright-report',
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { 'import-x': importX },
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['bin/**'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  // A test may set its case up, and read it back, through any layer.
  { files: ['**/*.test.ts'], rules: { 'import-x/no-restricted-paths': 'off' } },
  { files: ['{app,components}/**'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['lib/**'], rules: forbid(REACT, 'lib also serves the command, so it knows nothing of pages.') },
  {
    files: PURE.map((layer) => `${layer}/**`),
    rules: forbid(
      [...REACT, 'next', '@prisma/*', 'pg', 'pg-boss'],
      'This layer is pure: no database or pages.',
    ),
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
);
