import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: 'test/kit/pack.ts',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Built packages are loaded by Node itself, as they are for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
