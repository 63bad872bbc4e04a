import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  // Fixtures are input for the codemod: legacy code, some of it broken on purpose.
  globalIgnores(['**/dist/', '**/fixtures/', 'packages/*-compat/*.js', 'packages/*-compat/lib/']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // The legacy APIs have classes of statics, and overloads that read better apart.
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['packages/*/{src,template}/**/*.ts', 'tooling/**/*.ts', 'test/kit/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/core/src/**', 'packages/*-compat/src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['node:*'],
              message: 'What only Node has goes through core/src/support/platform.',
            },
            {
              group: ['**/*-compat', '**/*-compat/**'],
              message: 'Imports point from shim to core.',
            },
          ],
        },
      ],
    },
  },
  // Core has two layers. The readers stand on the three mechanisms, and never the other way round.
  {
    files: ['packages/core/src/{chain,format,stack,support}/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: ['**/readers/**'] }],
    },
  },
  // Each stage of the codemod imports only from those before it.
  ...['read', 'analyse', 'rewrite'].map((stage, at) => ({
    files: [`packages/cli/src/migrate/${stage}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['analyse', 'rewrite', 'report'].slice(at).map((later) => `**/${later}/**`) },
      ],
    },
  })),
  {
    files: ['examples/app/**', '**/*.cjs', '**/test/**', 'e2e/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
