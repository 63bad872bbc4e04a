// Each fixture is run before and after, and must print the same. The snapshots beside the fixtures
// hold the whole report, so that a change in how the result reads shows up in review.
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { createProject, projectWithShims, run, tsc, writeFiles } from '../../../test/kit/project';
import { snapshot } from './causeway';
import { migrate, outputOfMigrate } from './run-migrate';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const names = readdirSync(fixtures).filter((name) => !/\.txt$|^released$/.test(name));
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
  const flags =
    '--strict --skipLibCheck --module node16 --target es2022 --jsx react --outDir compiled main.ts';
  run(folder, [...tsc(), ...flags.split(' ')]);
  const output = run(folder, ['node', 'compiled/main.js']);
  rmSync(join(folder, 'compiled'), { recursive: true });
  return output;
}

const outputs = new Map();

/** What a fixture prints as it is. */
function outputOf(name) {
  if (!outputs.has(name)) outputs.set(name, execute(copyOf(name, 'before')));
  return outputs.get(name);
}

describe.each(names)('%s', (name) => {
  it.each(['native', 'plain'])(
    '--to %s prints the same, and a second run changes nothing',
    async (target) => {
      const folder = copyOf(name, target);
      const [output, files] = [outputOf(name), snapshot(folder)];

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
  const output = outputOf(name);
  expect((await migrate(folder, 'plain', { local: file })).files).toHaveProperty([file]);
  expect(execute(folder)).toBe(output);
  expect((await migrate(folder, 'plain', { local: file })).changed).toEqual([]);
});

it.each(names.filter((name) => !['libraries', 'subclasses'].includes(name)))(
  '%s prints the same after --to local, with no verror installed',
  async (name) => {
    const output = outputOf(name);
    const folder = createProject({ 'package.json': {} });
    cpSync(join(fixtures, name), folder, { recursive: true });
    const { sites, left } = await migrate(folder, 'local');
    expect(sites.local).toBe(sites.total);
    expect(left).toEqual([]);
    expect(execute(folder)).toBe(output);
    expect((await migrate(folder, 'local')).changed).toEqual([]);
  },
);

it('--to local changes only the imports of run-time', async () => {
  const folder = copyOf('run-time', 'imports');
  const before = snapshot(folder);
  const { files } = await migrate(folder, 'local');
  for (const file of ['errors.js', 'main.js'])
    expect(files[file]).toBe(before[file].replace("'verror'", "'./local-errors'"));
});

it('a class test still holds for the errors of a file that has to stay on verror', async () => {
  const folder = copyOf('subclasses', 'local');
  const output = execute(folder);
  const { sites, left } = await migrate(folder, 'local');
  expect([sites.local, sites.legacy, execute(folder)]).toEqual([1, 4, output]);
  expect(left.map(({ reason }) => reason)).toContainEqual(
    expect.stringContaining('its own `cause`'),
  );
});
