// Projects whose local module an earlier release wrote.
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { diffLines } from 'diff';
import { expect, it } from 'vitest';
import { projectWithOriginals, run, writeFiles } from '../../../test/kit/project';
import { snapshot } from './causeway';
import { migrate } from './run-migrate';

function projectOf(release, later) {
  const project = projectWithOriginals({ 'later.js': later });
  const fixture = new URL(`fixtures/released/local-module-${release}`, import.meta.url);
  cpSync(fileURLToPath(fixture), project, { recursive: true });
  return project;
}

const outputsOf = (project) => ['main.js', 'later.js'].map((file) => run(project, ['node', file]));

it.each(['local', 'plain'])('--to %s adds to a project that release 0.2 migrated', async (to) => {
  const folder = projectOf(
    '0.2',
    `const { VError, WError } = require('verror');
      const { busy, hide, kindOf } = require('./jobs');
      const errors = [new VError({ cause: busy('a'), info: { b: 1 } }, 'run %d', 2), new WError('w')];
      for (const err of [...errors, busy('b'), hide(null), new Error('other')])
        console.log(err.message, kindOf(err), err instanceof VError, err instanceof WError);`,
  );
  const [output, before] = [run(folder, ['node', 'main.js']), snapshot(folder)];
  const { changed, left, files } = await migrate(folder, to, { local: 'errors.js' });
  expect([changed.map(({ file }) => file), left]).toEqual([['local-errors.js', 'later.js'], []]);
  expect([run(folder, ['node', 'main.js']), files['errors.js']]).toEqual([
    output,
    before['errors.js'],
  ]);
  expect(run(folder, ['node', 'later.js']).trim().split('\n')).toEqual([
    "run 2: job a [ true, false, { id: 'a', b: 1 } ] true false",
    'w [ true, true, {} ] true true',
    "job b [ true, false, { id: 'b' } ] true false",
    'not now [ true, true, {} ] true true',
    'other [ false, false, {} ] false false',
  ]);
  expect(await migrate(folder, to, { local: 'errors.js' })).toMatchObject({
    changed: [],
    left: [],
  });
});

it.each([
  ['0.3', "'hidden'"],
  ['0.3-edited', "'hidden %d', 2"],
  ['0.4', "'hidden %5d', 2"],
])(
  'only adds lines to the module of %s, and takes new calls off verror',
  async (release, format) => {
    const project = projectOf(
      release,
      `const VError = require('verror');
    const inner = new VError({ name: 'Busy', info: { a: 1 } }, 'in');
    const err = VError.errorFromList([new VError.WError(inner, ${format}), inner]);
    console.log(err.message, String(VError.cause(err)), VError.info(err), VError.hasCauseWithName(err, 'Busy'));`,
    );
    const [outputs, before] = [outputsOf(project), snapshot(project)];
    const { files, left } = await migrate(project, 'local');
    expect([left, files['later.js'].includes('verror'), outputsOf(project)]).toEqual([
      [],
      false,
      outputs,
    ]);
    expect(
      diffLines(before['errors.js'], files['errors.js']).filter(({ removed }) => removed),
    ).toEqual([]);
    expect((await migrate(project, 'local')).changed).toEqual([]);
  },
);

it('says what to paste into a module of 0.3 that lacks printf, and that works', async () => {
  const later =
    "const VError = require('verror');\nconsole.log(new VError('read %s', 'a').message, new VError().message);";
  const project = projectOf('0.3', later);
  const outputs = outputsOf(project);
  const { files, notes } = await migrate(project, 'local');
  expect([files['later.js'], outputsOf(project)]).toEqual([later, outputs]);

  const [, functions, body] = /Above the class:\n([^]*)\/\/ As the whole body.*\n(.*)/.exec(
    notes[0],
  );
  writeFiles(project, {
    'errors.js': files['errors.js']
      .replace('/** `new VError', (comment) => functions + comment)
      .replace(/(?<=function shortMessageOf\(format\) \{\n)[^]*?(?=\n\})/, () => body),
  });
  expect(await migrate(project, 'local')).toMatchObject({
    left: [],
    changed: [{ file: 'later.js' }],
  });
  expect(outputsOf(project)).toEqual(outputs);
});

it('says what to paste into a module of 0.4 that lacks `%j`, and that works', async () => {
  const later =
    "const VError = require('verror');\nconsole.log(new VError('got %j', { a: 1 }).message);";
  const project = projectOf('0.4', later);
  const outputs = outputsOf(project);
  const { files, notes } = await migrate(project, 'local');
  expect(files['later.js']).toBe(later);

  const [, functions, line] = /Above the class:\n([^]*)\/\/ In place of.*\n(.*)/.exec(notes[0]);
  writeFiles(project, {
    'errors.js': files['errors.js']
      .replace('/** `new VError', (comment) => functions + comment)
      .replace(/const text = args.length.*/, line),
  });
  expect(await migrate(project, 'local')).toMatchObject({
    left: [],
    changed: [{ file: 'later.js' }],
  });
  expect(outputsOf(project)).toEqual(outputs);
});

it.each(['0.3', '0.4'])(
  'a project that %s finished stays finished, whatever it might need',
  async (release) => {
    const subclass =
      "exports.Api = class extends require('./errors') {};\nregister(require('./errors'));";
    const project = projectOf(release, subclass);
    writeFiles(project, { 'package.json': { name: 'api', version: '1.0.0' } });
    expect(await migrate(project, 'local')).toMatchObject({ changed: [], left: [], notes: [] });
  },
);
