import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Lets each of these folders import only from those before it. */
function inLayers(parent, folders) {
  return folders.slice(0, -1).map((folder, at) => ({
    files: [`${parent}/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: folders.slice(at + 1).map((later) => `**/${later}/**`) },
      ],
    },
  }));
}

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
  ...inLayers('packages/cli/src/migrate', ['read', 'analyse', 'rewrite', 'report']),
  ...inLayers('packages/cli/src/swap', ['model', 'managers', 'undo', 'plan', 'apply', 'report']),
  {
    files: ['examples/app/**', '**/*.cjs', '**/test/**', 'e2e/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
