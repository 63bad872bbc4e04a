import { testConfig } from '../../tooling/vitest';

export default testConfig({ globalSetup: '../../test/kit/pack.ts' });
