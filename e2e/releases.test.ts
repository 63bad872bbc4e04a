// Sets today's build against each release, since what worked there must still work.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { compile, STRICTEST } from '../test/kit/compile';
import { projectWithShims, REPOSITORY, run } from '../test/kit/project';
import { checkOut, packedAt, RELEASES } from './releases/build';
import { RESULTS, TYPES } from './releases/exceptions';

const FIXTURES = 'test/packaging/fixtures';
const SETTINGS = [
  { module: 'nodenext' },
  { module: 'preserve' },
  { module: 'esnext', moduleResolution: 'bundler' },
  { module: 'commonjs' },
].flatMap((base) => [base, { ...base, ...STRICTEST }]);

const [{ text: observer }] = buildSync({
  stdin: {
    contents:
      "require('fs').writeFileSync('seen.json', JSON.stringify(require('./cases').observe((id) => module.require(id))));",
    resolveDir: fileURLToPath(new URL('releases', import.meta.url)),
  },
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles;

/** A project with these tarballs, and with the type fixtures of today and of each release. */
function projectWith(tarballs) {
  const project = projectWithShims({ 'observe.cjs': observer }, tarballs);
  const sets = Object.entries(RELEASES).map(([version, commit]) => [
    version,
    checkOut(commit, FIXTURES),
  ]);
  for (const [version, folder] of [...sets, ['today', join(REPOSITORY, FIXTURES)]]) {
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => /ts$/.test(name)))
      cpSync(join(folder, file), join(project, 'types', `${version}-${file.replace('/', '-')}`));
  }
  return project;
}

function results(project) {
  run(project, ['node', 'observe.cjs']);
  return JSON.parse(readFileSync(join(project, 'seen.json'), 'utf8'));
}

/** Each line of a fixture that does not compile. An `@ts-expect-error` that is needless now is no break. */
function typeErrors(project, settings) {
  return new Map(
    Object.entries(compile(project, 'types', { ...settings, types: [] })).flatMap(
      ([file, errors]) => {
        const lines = readFileSync(join(project, file), 'utf8').split('\n');
        return errors
          .filter((error) => !error.includes('TS2578'))
          .map((error) => [`${file}: ${lines[parseInt(error) - 1]}`, error]);
      },
    ),
  );
}

function expectOnly(differences, exceptions) {
  const isExcused = (title) => exceptions.some(({ where }) => where.test(title));
  expect(differences.filter(([title]) => !isExcused(title))).toEqual([]);
  expect(
    exceptions.filter(({ where }) => !differences.some(([title]) => where.test(title))),
  ).toEqual([]);
}

let today, errorsToday;
beforeAll(() => {
  today = projectWith();
  errorsToday = SETTINGS.map((settings) => typeErrors(today, settings));
});

describe.each(Object.entries(RELEASES))('release %s', (version, commit) => {
  let released;
  beforeAll(() => void (released = projectWith(packedAt(commit))));

  it('/native and core give what they gave', () => {
    const now = results(today);
    const before = Object.entries(results(released));
    expect(before.length).toBeGreaterThan(1000);
    const differences = before
      .filter(([title, seen]) => JSON.stringify(seen) !== JSON.stringify(now[title]))
      .map(([title, seen]) => [
        title,
        `${JSON.stringify(seen)} is now ${JSON.stringify(now[title])}`,
      ]);
    expectOnly(differences, RESULTS[version]);
  });

  it('what compiled still compiles', () => {
    const differences = SETTINGS.flatMap((settings, at) => {
      const before = typeErrors(released, settings);
      return [...errorsToday[at]].filter(([line]) => !before.has(line));
    });
    expectOnly([...new Map(differences)], TYPES[version]);
  });
});

it('a clone that lacks a release says what to do', () => {
  expect(() => checkOut('0000000')).toThrow('git fetch --unshallow');
});
