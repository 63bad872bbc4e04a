import { testConfig } from './tooling/vitest';

// The tests that span packages. Each package has its own.
export default testConfig({ globalSetup: 'test/kit/pack.ts' });
