import { defineConfig, type TestUserConfig, type ViteUserConfig } from 'vitest/config';

/** Vitest's configuration for a package, or for the tests that span packages. */
export function testConfig(own: TestUserConfig = {}): ViteUserConfig {
  return defineConfig({
    test: {
      include: ['{src,test}/**/*.test.ts'],
      maxWorkers: 2,
      testTimeout: 120_000,
      hookTimeout: 300_000,
      // Built packages are loaded by Node itself, as they are for a user.
      server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      ...own,
    },
  });
}
