import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { causeway } from '../packages/cli/test/causeway';
import { createProject, run, TIMERS_LAST, tryRun } from '../test/kit/project';

const ON_VERROR = ['vasync', 'jsprim', 'cmdln', 'ldapjs', 'restify-errors'];
const ON_OTHERS = ['preconditions', 'muxrpc-validation'];

const project = createProject();
const folderOf = (name) => join(project, 'node_modules', name);
const exercise = () => run(project, ['node', 'exercise.cjs']);

// The others ship no tests. ldapjs's client and server tests reach beyond loopback.
function shippedTests() {
  const ldapjs = readdirSync(join(folderOf('ldapjs'), 'test')).filter((file) =>
    /^(?!client|server).*\.test\.js$/.test(file),
  );
  const files = [
    ...['filter', 'pipeline', 'queue', 'queue_concurrency', 'waterfall', 'whilst'].map((name) => [
      'vasync',
      `tests/${name}.js`,
    ]),
    ...ldapjs.map((file) => ['ldapjs', `test/${file}`]),
  ];
  return files.map(([name, file]) => {
    const command = ['node', ...TIMERS_LAST, file];
    const { status, stdout } = tryRun(folderOf(name), command, { timeout: 60_000 });
    return { file, status, passes: stdout.match(/^\s*ok /gm)?.length };
  });
}

function migrate(names, target) {
  const total = { total: 0, legacy: 0, native: 0, local: 0, plain: 0 };
  for (const name of names) {
    const result = () =>
      JSON.parse(causeway(folderOf(name), ['migrate', '--to', target, '--write', '--json']).stdout);
    const { sites, skipped } = result();
    expect([skipped, result().changed]).toEqual([[], []]);
    for (const key of Object.keys(total)) total[key] += sites[key];
  }
  return total;
}

let output, tests;
beforeAll(() => {
  cpSync(new URL('dependents', import.meta.url), project, { recursive: true });
  run(project, ['npm', 'ci', '--ignore-scripts']);
  [output, tests] = [exercise(), shippedTests()];
});

it('every dependent is exercised, and its tests pass on the originals', () => {
  expect([...new Set(output.match(/^[\w-]+/gm))]).toEqual([...ON_VERROR, ...ON_OTHERS]);
  expect(tests.filter(({ status, passes }) => status !== 0 || !passes)).toEqual([]);
});

it('they do the same after swap, and share one copy where they had several', () => {
  const script =
    "require('verror') === require(require.resolve('verror', { paths: [require.resolve('vasync')] }))";
  const isShared = () => run(project, ['node', '-p', script]);
  expect(isShared()).toBe('false\n');
  expect(causeway(project, ['swap'], { npm_config_ignore_scripts: 'true' }).status).toBe(0);
  expect(isShared()).toBe('true\n');
  expect([exercise(), shippedTests()]).toEqual([output, tests]);
});

it.each([
  ['bunyan', 'stdSerializers.err'],
  ['restify-errors', 'bunyanSerializer'],
])('%s, which migrate lists for review, needs a callable cause', (name, serializer) => {
  const script = `for (const entry of ['verror', 'verror/native']) {
    const err = new (require(entry).WError)(new Error('root'), 'outer');
    console.log(require('${name}').${serializer}(err).stack.includes('Caused by'));
  }`;
  expect(run(project, ['node', '-e', script])).toBe('true\nfalse\n');
});

it('they do the same after --to native', () => {
  expect(migrate(ON_VERROR, 'native')).toEqual({
    total: 10,
    native: 10,
    legacy: 0,
    local: 0,
    plain: 0,
  });
  expect(migrate(ON_OTHERS, 'native')).toEqual({
    total: 4,
    native: 4,
    legacy: 0,
    local: 0,
    plain: 0,
  });
  expect([exercise(), shippedTests()]).toEqual([output, tests]);
});

it('they do the same after --to plain', () => {
  expect(migrate(ON_VERROR, 'plain')).toEqual({
    total: 10,
    plain: 7,
    native: 3,
    local: 0,
    legacy: 0,
  });
  expect([exercise(), shippedTests()]).toEqual([output, tests]);
});

it('they do the same after --to local', () => {
  expect(migrate(ON_VERROR, 'local')).toEqual({
    total: 3,
    plain: 0,
    native: 0,
    local: 3,
    legacy: 0,
  });
  expect([exercise(), shippedTests()]).toEqual([output, tests]);
});
