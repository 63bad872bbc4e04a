import { testConfig } from '../tooling/vitest';

export default testConfig({
  include: ['e2e/*.test.ts'],
  globalSetup: 'test/kit/pack.ts',
  // Much of the time goes to waiting for package managers.
  testTimeout: 600_000,
  hookTimeout: 600_000,
});
