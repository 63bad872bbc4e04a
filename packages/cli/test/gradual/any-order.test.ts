// Each app is migrated a file at a time, in a random order, and must print the same after every step.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../../../../test/kit';
import { createProject, projectWithShims, run, writeFiles } from '../../../../test/kit/project';
import { snapshot } from '../causeway';
import { compile, migrate } from '../run-migrate';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const READERS = '--readers-only';
const ts = load('typescript');
const shims = projectWithShims();

const codeOf = (folder) => Object.keys(snapshot(folder)).filter((file) => /\.[jt]s$/.test(file));

function copyOf(name) {
  const app = join(shims, basename(createProject()));
  writeFiles(app, { 'package.json': {} });
  cpSync(join(FIXTURES, name), app, { recursive: true });
  const packages = join(app, 'packages');
  mkdirSync(join(app, 'node_modules'));
  for (const own of existsSync(packages) ? readdirSync(packages) : [])
    symlinkSync(join(packages, own), join(app, 'node_modules', own));
  return app;
}

function outputOf(app) {
  if (!existsSync(join(app, 'tsconfig.json')))
    return run(app, ['node', codeOf(app).find((file) => file.endsWith('main.js'))]);
  const { config } = ts.readConfigFile(join(app, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, app);
  expect(compile(fileNames, options)).toEqual([]);
  const output = run(app, ['node', 'compiled/main.js']);
  rmSync(join(app, 'compiled'), { recursive: true });
  return output;
}

/** Takes the steps, and gives the result of the last. A step is a target, and a file or `READERS`. */
async function follow(app, steps, expected) {
  let result;
  for (const [to, step] of steps) {
    const options = step === READERS ? { readersOnly: true } : { paths: [step] };
    result = await migrate(app, to, options);
    // A module and a tsconfig serve the file, wherever they are.
    const edited = result.changed.filter(({ file }) => !/errors\.[jt]s$|tsconfig/.test(file));
    if (step !== READERS && step !== '.')
      expect(edited.filter(({ file }) => file !== step)).toEqual([]);
    if (result.changed.length > 0) expect(outputOf(app), `after ${to} ${step}`).toBe(expected);
  }
  return result;
}

const TARGETS = {
  service: ['native', 'local'],
  wrappers: ['native', 'local', 'plain'],
  typed: ['native', 'local', 'plain'],
  workspaces: ['native', 'local', 'plain'],
  structured: ['native'],
};

describe.each(Object.entries(TARGETS))('%s', (name, targets) => {
  const files = codeOf(join(FIXTURES, name));
  const expected = outputOf(copyOf(name));
  const orders = (steps) => fc.shuffledSubarray(steps, { minLength: steps.length });
  const holds = (order, check) =>
    fc.assert(fc.asyncProperty(order, check), {
      seed: SEED,
      numRuns: Number(process.env.ORDERS ?? 2),
      endOnFailure: true,
    });

  it.each(targets)('goes to %s in any order, and ends where one whole run does', async (to) => {
    const { sites } = await migrate(copyOf(name), to);
    await holds(orders([...files, READERS]), async (order) => {
      const steps = [...order, '.'].map((step) => [to, step]);
      const last = await follow(copyOf(name), steps, expected);
      expect({ ...last.sites, total: sites.total, plain: sites.plain }).toEqual(sites);
    });
  });

  it('has no file held back once the readers have gone first', async () => {
    await holds(orders(files), async (order) => {
      const app = copyOf(name);
      await follow(
        app,
        [READERS, ...order].map((step) => ['native', step]),
        expected,
      );
      expect(await migrate(app, 'native')).toMatchObject({
        changed: [],
        left: [],
        sites: { legacy: 0 },
      });
      await follow(
        app,
        [...order, '.'].map((step) => [targets.at(-1), step]),
        expected,
      );
    });
  });
});
