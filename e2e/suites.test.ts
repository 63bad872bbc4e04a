// Runs the suites that the originals and their dependents ship on npm: first as installed, then
// with our build in the original's place.
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { createProject, packed, run, TIMERS_LAST, tryRun, writeFiles } from '../test/kit/project';

const ERRNO = 'errno is a number on current Node, where the test expects its name';
const MISNAMED = 'the test passes the name SomeError and expects another';

const mocha = (...args) => ['../mocha/bin/_mocha', '--reporter', 'tap', ...args];
const vasyncTests = ['filter', 'pipeline', 'queue', 'queue_concurrency', 'waterfall', 'whilst'];

// `passes` counts assertions for tape, tap and nodeunit, and tests for mocha.
const SUITES = [
  { name: 'zerr', commands: [['test/index.js']], passes: 34 },
  { name: 'errr', commands: [mocha('spec/unit')], passes: 33 },
  {
    name: 'error',
    commands: [['test/index.js']],
    passes: 41,
    failsOnOriginal: {
      'can create a wrapped error: 20': MISNAMED,
      'can create a wrapped error: 21': MISNAMED,
      'can wrap real IO errors: 43': ERRNO,
    },
  },
  {
    name: 'error-10',
    commands: [['test/index.js']],
    passes: 63,
    failsOnOriginal: { 'can wrap real IO errors: 54': ERRNO, 'can wrap real IO errors: 59': ERRNO },
  },
  {
    name: 'berrors',
    commands: [mocha('-r', '../../jest-globals.js', 'dist/cjs/__tests__/unit/*.js')],
    passes: 47,
  },
  { name: 'maddox', commands: [mocha('spec/unit')], passes: 232 },
  { name: 'tchannel', commands: [['test/errors.js']], passes: 211 },
  { name: 'vtry', commands: [['test/all.node.js']], passes: 14 },
  {
    name: 'vasync',
    commands: [
      ...vasyncTests.map((file) => [...TIMERS_LAST, `tests/${file}.js`]),
      [
        '../nodeunit/bin/nodeunit',
        '--reporter',
        'tap',
        'tests/compat.js',
        'tests/compat_tryEach.js',
      ],
    ],
    passes: 325,
  },
];

const original = createProject({
  'jest-globals.js':
    "globalThis.expect = require('expect').expect; globalThis.test = (...args) => it(...args);",
});
const swapped = createProject();

function unpack(tarball, folder) {
  mkdirSync(folder, { recursive: true });
  run(folder, ['tar', '-xzf', tarball, '--strip-components=1']);
}

/** Deletes all of the original but its tests, and unpacks the shim there. */
function replace(name, shim, isTest = (entry) => entry === 'test' || entry === 'spec') {
  const folder = join(swapped, 'node_modules', name);
  for (const entry of readdirSync(folder)) {
    if (!isTest(entry)) rmSync(join(folder, entry), { recursive: true });
  }
  unpack(packed()[shim], folder);
}

beforeAll(() => {
  for (const file of ['package.json', 'package-lock.json']) {
    cpSync(fileURLToPath(new URL(`suites/${file}`, import.meta.url)), join(original, file));
  }
  run(original, ['npm', 'ci', '--ignore-scripts']);
  // Unpacked, not installed: its other dependencies are native modules that this suite never loads.
  const tchannel = run(original, ['npm', 'pack', '--silent', 'tchannel@4.0.1']).trim();
  unpack(join(original, tchannel), join(original, 'node_modules/tchannel'));
  run(original, ['cp', '-R', '.', swapped]);

  for (const name of ['verror', 'zerr', 'errr', 'error', 'berrors'])
    replace(name, `${name}-compat`);
  replace('error-10', 'error-compat');
  const berrorsTests = 'node_modules/berrors/dist/cjs/__tests__';
  cpSync(join(original, berrorsTests), join(swapped, berrorsTests), { recursive: true });
  // These two suites reach for files that are no part of the package's API.
  const toBerrors = "module.exports = require('../index.js');";
  writeFiles(join(swapped, 'node_modules'), {
    'berrors/dist/cjs/error.js': toBerrors,
    'berrors/dist/cjs/errors.js': toBerrors,
    'berrors/dist/cjs/helpers.js': toBerrors,
    'extsprintf/lib/extsprintf.js':
      "exports.sprintf = (...args) => new (require('verror').SError)({}, args[0], ...args.slice(1)).message;",
  });
});

function results(project, { name, commands }) {
  const outcome = { passes: 0, failures: [] };
  for (const args of commands) {
    const { stdout } = tryRun(join(project, 'node_modules', name), ['node', ...args]);
    let title = '';
    for (const line of stdout.split('\n')) {
      if (line.startsWith('# ')) title = line.slice(2);
      else if (/^\s*ok /.test(line)) outcome.passes++;
      else if (/^\s*not ok /.test(line)) outcome.failures.push(`${title}: ${/\d+/.exec(line)}`);
    }
  }
  return outcome;
}

it.each(SUITES)('$name: the same $passes pass on our build', (suite) => {
  const expected = { passes: suite.passes, failures: Object.keys(suite.failsOnOriginal ?? {}) };
  expect(results(original, suite)).toEqual(expected);
  expect(results(swapped, suite)).toEqual(expected);
});

it.each(['tst.basic.js', 'tst.invalid.js'])("extsprintf's %s passes on our printf", (file) => {
  for (const project of [original, swapped]) {
    expect(run(project, ['node', `node_modules/extsprintf/test/${file}`])).toContain(
      'tests passed',
    );
  }
});
