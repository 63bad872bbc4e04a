// Each fixture is run before and after, and must print the same. The snapshots beside the fixtures
// hold the whole report, so that a change in how the result reads shows up in review.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { load } from '../../../test/kit';
import { projectWithShims, run, writeFiles } from '../../../test/kit/project';
import { snapshot } from './causeway';
import { migrate, outputOfMigrate } from './run-migrate';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const names = readdirSync(fixtures).filter((name) => !name.endsWith('.txt'));
const shims = projectWithShims();

function copyOf(name, suffix) {
  const folder = join(shims, `${name}-${suffix}`);
  cpSync(join(fixtures, name), folder, { recursive: true });
  writeFiles(folder, { 'package.json': {} });
  return folder;
}

function execute(folder) {
  if (!existsSync(join(folder, 'main.ts'))) {
    return run(folder, ['node', readdirSync(folder).find((file) => file.startsWith('main.'))]);
  }
  const flags = '--strict --module node16 --target es2022 --jsx react --outDir ../compiled main.ts';
  run(folder, ['node', load.resolve('typescript/bin/tsc'), ...flags.split(' ')]);
  return run(folder, ['node', '../compiled/main.js']);
}

describe.each(names)('%s', (name) => {
  it.each(['native', 'plain'])(
    '--to %s prints the same, and a second run changes nothing',
    async (target) => {
      const folder = copyOf(name, target);
      const [output, files] = [execute(folder), snapshot(folder)];

      const dryRun = await outputOfMigrate(folder, { to: target });
      expect(snapshot(folder)).toEqual(files);
      await expect(dryRun).toMatchFileSnapshot(join(fixtures, `${name}.${target}.txt`));

      await migrate(folder, target);
      expect(snapshot(folder)).not.toEqual(files);
      expect(execute(folder)).toBe(output);
      expect((await migrate(folder, target)).changed).toEqual([]);
    },
  );
});

it.each([
  ['messages', 'local.js'],
  ['modules', 'lib/local.cjs'],
  ['receivers', 'local.js'],
  ['typescript', 'local.ts'],
])('%s prints the same with --local %s, and a second run changes nothing', async (name, file) => {
  const folder = copyOf(name, 'local');
  const output = execute(folder);
  expect((await migrate(folder, 'plain', { local: file })).files).toHaveProperty([file]);
  expect(execute(folder)).toBe(output);
  expect((await migrate(folder, 'plain', { local: file })).changed).toEqual([]);
});

it('run-time leaves verror altogether with --local, and prints the same', async () => {
  const folder = copyOf('run-time', 'local');
  const output = execute(folder);
  const { sites, left, files } = await migrate(folder, 'plain', { local: 'local.js' });
  expect([sites.local, left]).toEqual([sites.total, []]);
  expect(execute(folder)).toBe(output);
  await expect(files['errors.js'] + files['main.js']).toMatchFileSnapshot(
    join(fixtures, 'run-time.local.txt'),
  );
});

it('a constructor function that a class test holds back prints the same on /native', async () => {
  const folder = copyOf('subclasses', 'local');
  const output = execute(folder);
  const { files, blockers } = await migrate(folder, 'plain', { local: 'local.js' });
  expect(files['errors.js']).toContain("    verror.WError.call(this, '%s', message);");
  expect([blockers[0].what, execute(folder)]).toEqual(['tests for the class', output]);
});
