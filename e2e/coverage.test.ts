// Establishes the ranges that `causeway swap` goes by, from every older release that is near them.
// A release is covered if the shim does all that it does. The shim may do more: have a newer
// helper, or work where that release crashes.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import semver from 'semver';
import { expect, it } from 'vitest';
import { libraryNamed } from '../packages/cli/src/libraries';
import { assertSameObservation, SEED } from '../test/kit/compare';
import { load } from '../test/kit/load';
import { ACCIDENT, runCase } from '../test/kit/run-case';

const loadOld = createRequire(import.meta.url);
const RELEASES = Object.keys(loadOld('./package.json').dependencies)
  .map((alias) => /^(verror|errr|error)-(.+)/.exec(alias)?.slice(1))
  .filter(Boolean);

async function suitesOf(name, version) {
  const folder = `../packages/${name}-compat/test`;
  if (name !== 'error' || semver.major(version) >= 10) {
    return [
      [
        '',
        (await import(`${folder}/cases.ts`)).cases,
        (await import(`${folder}/generated.ts`)).generators,
      ],
    ];
  }
  const { generators } = await import(`${folder}/v7.generated.ts`);
  return Object.entries(await import(`${folder}/v7.cases.ts`)).map(([path, cases]) => [
    `/${path}`,
    cases,
    generators[path],
  ]);
}

function differences(old, shim, { 'the exports': exports, ...table }, generators) {
  const generated = Object.entries(generators).flatMap(([title, { inputs, run }]) =>
    fc
      .sample(inputs, { seed: SEED, numRuns: 500 })
      .map((input) => [title, (library) => run(library, input)]),
  );
  const differing = [...Object.entries(table), ...generated].filter(([, run]) => {
    const [ours, theirs] = [shim, old].map((library) => runCase(run, library));
    try {
      if (theirs.outcome !== ACCIDENT) assertSameObservation(ours, theirs);
      return false;
    } catch {
      return true;
    }
  });
  return [
    ...Object.keys(old).filter((key) => !(key in shim)),
    ...new Set(differing.map(([title]) => title)),
  ];
}

it.each(RELEASES)('%s %s is covered only if it behaves as the shim does', async (name, version) => {
  const found = (await suitesOf(name, version)).flatMap(([path, cases, generators]) =>
    differences(
      loadOld(`${name}-${version}${path}`),
      load(`${name}-compat${path}`),
      cases,
      generators,
    ),
  );
  if (semver.satisfies(version, libraryNamed(name).covered)) expect(found).toEqual([]);
  else expect(found).not.toEqual([]);
});
