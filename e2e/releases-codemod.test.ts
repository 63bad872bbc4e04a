// Sets today's codemod against each release's, on that release's fixtures.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  createProject,
  projectWithShims,
  REPOSITORY,
  run,
  tryRun,
  tsc,
  writeFiles,
} from '../test/kit/project';
import { checkOut, cliAt, RELEASES } from './releases/build';

const FIXTURES = 'packages/cli/test/fixtures';
const TODAY = join(REPOSITORY, 'packages/cli/bin/causeway.js');
const TARGETS = {
  '0.2.0': ['plain', 'plain --local local.js'],
  '0.3.0': ['native', 'plain', 'plain --local local.js', 'local'],
};
const TSC_FLAGS = '--strict --skipLibCheck --module node16 --target es2022 --jsx react main.ts';

const shims = projectWithShims();

/** What the program prints, or nothing if it fails. */
function outputIn(folder) {
  const main = readdirSync(folder).find((file) => /^main\.m?js$/.test(file));
  const { status, stdout } = tryRun(folder, ['node', main]);
  return status === 0 ? stdout : undefined;
}

function outcomeOf(cli, fixture, target) {
  const folder = join(shims, basename(createProject()));
  cpSync(fixture, folder, { recursive: true });
  writeFiles(folder, { 'package.json': {} });
  const isTypeScript = readdirSync(folder).includes('main.ts');
  const flags = (isTypeScript ? target.replace('.js', '.ts') : target).split(' ');
  const { stdout } = tryRun(folder, [
    'node',
    cli,
    'migrate',
    '--to',
    ...flags,
    '--write',
    '--json',
  ]);
  if (isTypeScript) run(folder, [...tsc(), ...TSC_FLAGS.split(' ')]);
  const bare = createProject();
  cpSync(folder, bare, { recursive: true });
  const { sites } = JSON.parse(stdout);
  return { sites, withShims: outputIn(folder), withNoLibrary: outputIn(bare) };
}

describe.each(Object.entries(TARGETS))('what the codemod of %s did', (version, targets) => {
  const released = checkOut(RELEASES[version], FIXTURES);
  const fixtures = readdirSync(released).filter((name) => !/\.txt$|^released$/.test(name));
  let cli;
  beforeAll(() => {
    cli = cliAt(RELEASES[version]);
  });

  it.each(targets.flatMap((target) => fixtures.map((name) => [target, name])))(
    "today's does too, with --to %s on %s",
    (target, name) => {
      const [before, now] = [cli, TODAY].map((one) => outcomeOf(one, join(released, name), target));
      expect(before.withShims).toBeDefined();
      expect(now.withShims).toBe(before.withShims);
      if (before.withNoLibrary !== undefined) expect(now.withNoLibrary).toBe(before.withNoLibrary);
      const needingVError = ({ sites }) => sites.legacy + sites.native;
      expect(needingVError(now)).toBeLessThanOrEqual(needingVError(before));
    },
  );
});
