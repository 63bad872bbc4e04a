import { basename } from 'node:path';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { testConfig } from '../tooling/vitest';

const LONGEST = /^(?:matrix-|releases-codemod|swap|upgrade|distribution|local-module)/;

/** Vitest starts the largest files first. Some slow ones are small, and would end alone on one core. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): boolean => LONGEST.test(basename(moduleId));
    return (await super.sort(files)).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default testConfig({
  include: ['e2e/*.test.ts'],
  globalSetup: 'test/kit/pack.ts',
  sequence: { sequencer: LongestFirst },
  // Much of the time goes to waiting for package managers.
  testTimeout: 600_000,
  hookTimeout: 600_000,
});
