import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/*.test.ts'],
    globalSetup: 'test/kit/pack.ts',
    // Much of the time goes to waiting for package managers.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
