// Sets today's codemod against each release's, on that release's fixtures.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { causewayInProcess as today } from '../packages/cli/test/in-process';
import { createProject, projectWithShims, run, tryRun, tsc, writeFiles } from '../test/kit/project';
import { checkOut, cliAt, RELEASES } from './releases/build';

const FIXTURES = 'packages/cli/test/fixtures';
const TARGETS = {
  '0.2.0': ['plain', 'plain --local local.js'],
  '0.3.0': ['native', 'plain', 'plain --local local.js', 'local'],
  '0.4.0': ['native', 'plain', 'local'],
};
const TSC_FLAGS = '--strict --skipLibCheck --module node16 --target es2022 --jsx react main.ts';

const shims = projectWithShims();

/** What the program prints, or nothing if it fails. */
function outputIn(folder) {
  const main = readdirSync(folder).find((file) => /^main\.m?js$/.test(file));
  const { status, stdout } = tryRun(folder, ['node', main]);
  return status === 0 ? stdout : undefined;
}

const flagsOf = (target, isTypeScript) => [
  'migrate',
  '--to',
  ...(isTypeScript ? target.replace('.js', '.ts') : target).split(' '),
];

/** `causeway` runs one release's command, or today's, in a folder. */
async function outcomeOf(causeway, fixture, target) {
  const folder = join(shims, basename(createProject()));
  cpSync(fixture, folder, { recursive: true });
  writeFiles(folder, { 'package.json': {} });
  const isTypeScript = readdirSync(folder).includes('main.ts');
  const flags = flagsOf(target, isTypeScript);
  const { stdout } = await causeway(folder, [...flags, '--write', '--json']);
  const check =
    causeway === today ? undefined : (await today(folder, [...flags, '--check'])).status;
  if (isTypeScript) run(folder, [...tsc(), ...TSC_FLAGS.split(' ')]);
  const bare = createProject();
  cpSync(folder, bare, { recursive: true });
  const { sites } = JSON.parse(stdout);
  return { sites, check, withShims: outputIn(folder), withNoLibrary: outputIn(bare) };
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
    async (target, name) => {
      const earlier = (folder, args) => tryRun(folder, ['node', cli, ...args]);
      const before = await outcomeOf(earlier, join(released, name), target);
      const now = await outcomeOf(today, join(released, name), target);
      expect(before.withShims).toBeDefined();
      expect(now.withShims).toBe(before.withShims);
      if (before.withNoLibrary !== undefined) expect(now.withNoLibrary).toBe(before.withNoLibrary);
      const needingVError = ({ sites }) => sites.legacy + sites.native;
      // What that release finished stays finished. 0.4 already made plain some calls that 0.2 and 0.3 left.
      if (version === '0.4.0' || !target.startsWith('plain')) expect(before.check).toBe(0);
      expect(needingVError(now)).toBeLessThanOrEqual(needingVError(before));
    },
  );

  it.runIf(targets.includes('local'))(
    'a published package with a subclass stays finished',
    async () => {
      const project = createProject({
        'package.json': { name: 'api', version: '1.0.0' },
        'index.js': "exports.ApiError = class extends require('verror') {};",
      });
      run(project, ['node', cli, 'migrate', '--to', 'local', '--write']);
      expect(await today(project, ['migrate', '--to', 'local', '--check'])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('Nothing to change'),
      });
    },
  );
});
