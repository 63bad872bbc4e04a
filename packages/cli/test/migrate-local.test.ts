import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../../../test/kit';
import { createProject, run, writeFiles } from '../../../test/kit/project';
import { localText, PARTS } from '../src/migrate/rewrite/plain/local-text';
import { causeway, snapshot } from './causeway';
import { migrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const STYLE = { isTypeScript: false, isEsModule: false, quote: "'", indent: '  ' };

describe('the module', () => {
  const project = createProject({ 'local.cjs': localText(PARTS, STYLE) });
  const local = load(join(project, 'local.cjs'));
  const native = load('verror-compat/native');
  const legacy = load('verror');

  it('answers as /native does, on chains of every kind of error', () => {
    const link = fc.record({
      kind: fc.constantFrom('VError', 'WError', 'SError', 'built-in', 'legacy'),
      name: fc.constantFrom(undefined, 'A', 'B'),
      info: fc.option(fc.dictionary(fc.constantFrom('a', 'b'), fc.nat()), { nil: undefined }),
    });
    const answers = (links, library, make) => {
      const made = [];
      for (const [at, { kind, ...options }] of links.entries()) {
        const cause = made.at(-1);
        if (kind === 'built-in') made.push(new Error('m', cause && { cause }));
        else if (kind === 'legacy') made.push(new legacy.WError({ ...options, cause }, 'm'));
        else made.push(make(library[kind], { ...options, cause }));
        made[at].stack = `stack ${at}`;
      }
      const [err, { VError }] = [made.at(-1), library];
      return [
        [err.name, err.message, err.cause === made.at(-2), VError.info(err), VError.fullStack(err)],
        [VError.hasCause(err), made.indexOf(VError.cause(err)), VError.hasCauseWithName(err, 'B')],
        ['A', 'VError', 'WError', 'Error'].map((name) =>
          made.indexOf(VError.findCauseByName(err, name)),
        ),
      ];
    };
    const property = fc.property(fc.array(link, { minLength: 1, maxLength: 5 }), (links) => {
      expect(answers(links, local, (Class, options) => new Class('m', options))).toEqual(
        answers(
          links,
          native,
          (Class, options) => new Class({ ...options, skipCauseMessage: true }, 'm'),
        ),
      );
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  it('answers as /native does on lists, cycles and causes that are no errors', () => {
    const errors = [new TypeError('a'), new RangeError('b')];
    const cycle = new Error('cycle');
    cycle.cause = cycle;
    const answers = ({ VError, MultiError }) => {
      const multi = VError.errorFromList(errors);
      const visited = [];
      for (const err of [multi, errors[0], new legacy.MultiError(errors)])
        VError.errorForEach(err, (member) => visited.push(member));
      return [
        [multi.name, multi.message, multi.errors, multi.cause, multi instanceof VError, visited],
        [VError.errorFromList([]), VError.errorFromList([cycle]), new MultiError([cycle]).message],
        [VError.cause(new Error('m', { cause: 'text' })), VError.findCauseByName(cycle, 'A')],
      ];
    };
    expect(answers(local)).toEqual(answers(native));
  });

  it('compiles under strict settings', () => {
    writeFiles(project, {
      'local.ts': localText(PARTS, { ...STYLE, isTypeScript: true, isEsModule: true }),
    });
    const flags =
      '--noEmit --strict --noUncheckedIndexedAccess --noImplicitOverride --noUnusedLocals --lib es2019,es2022.error';
    expect(
      run(project, ['node', load.resolve('typescript/bin/tsc'), ...flags.split(' '), 'local.ts']),
    ).toBe('');
  });

  it('is 60 lines at most with every chain helper', () => {
    const parts = ['WError', 'info', 'fullStack', 'hasCauseWithName'];
    expect(localText(parts, STYLE).split('\n').length).toBeLessThanOrEqual(60);
  });
});

it('takes a project off verror, which then runs without it', async () => {
  const { project, sites, notes, files } = await migrate(
    {
      'package.json': { dependencies: { verror: '1' }, devDependencies: { '@types/verror': '1' } },
      'lib/busy.js': `${REQUIRE}module.exports = class Busy extends VError {\n  constructor(id) {\n    super({ name: 'Busy', info: { id } }, 'job %s', id);\n  }\n};`,
      'main.js': `${REQUIRE}const Busy = require('./lib/busy');\nconst err = new VError(new Busy('a'), 'run');\nconsole.log(err.name, err.message, err instanceof VError, VError.info(err), err.jse_info);`,
    },
    'plain',
    { local: 'lib/errors.js' },
  );
  expect(sites).toEqual({ total: 2, legacy: 0, native: 0, local: 2, plain: 0 });
  expect(run(project, ['node', 'main.js'])).toBe("VError run: job a true { id: 'a' } {}\n");
  expect(files['lib/errors.js']).not.toMatch(/fullStack|MultiError/);
  expect(notes).toEqual([expect.stringContaining('npm remove verror @types/verror')]);
});

it('adds to its own module, and overwrites nothing else', async () => {
  const project = createProject({
    'package.json': {},
    'mine.js': '// mine',
    'a.js': `${REQUIRE}new VError({ name: 'A' }, 'm');`,
  });
  const refusal = (file) => {
    const before = snapshot(project);
    const { status, stderr } = causeway(project, [
      'migrate',
      '--to',
      'plain',
      '--write',
      '--local',
      file,
    ]);
    expect([status, snapshot(project)]).toEqual([2, before]);
    return stderr;
  };
  expect(refusal('mine.js')).toContain('causeway did not write it');
  expect(refusal('errors.ts')).toContain('Give --local a .js file');
  expect(refusal('../outside.js')).toContain('outside the project');

  await migrate(project, 'plain', { local: 'errors.js' });
  writeFiles(project, { 'b.js': `${REQUIRE}VError.info(e);` });
  expect((await migrate(project, 'plain', { local: 'errors.js' })).files['errors.js']).toContain(
    'static info',
  );

  appendFileSync(join(project, 'errors.js'), 'edited();');
  writeFiles(project, { 'c.js': `${REQUIRE}VError.fullStack(e);` });
  expect(refusal('errors.js')).toContain('was edited, and now needs fullStack');
});

it("reaches the module by its package's name, and lists a package that can't", async () => {
  const named = `${REQUIRE}new VError({ name: 'A' }, 'm');`;
  const { files, left } = await migrate(
    {
      'package.json': { workspaces: ['*'] },
      'base/package.json': { name: 'base' },
      'app/package.json': { name: 'app', dependencies: { base: '*' } },
      'app/a.js': named,
      'lone/package.json': { name: 'lone' },
      'lone/a.js': named,
    },
    'plain',
    { local: 'base/errors.js' },
  );
  expect(files['app/a.js']).toBe(
    "const { VError } = require('base/errors');\nnew VError('m', { name: 'A' });",
  );
  expect(left).toMatchObject([
    { file: 'lone/a.js', reason: expect.stringContaining("can't import") },
  ]);
});

it('takes its options from the command line', () => {
  const source = `${REQUIRE}try {} catch (cause) { f(new VError({ cause, name: 'A' }, 'm')); }`;
  const project = createProject({ 'package.json': {}, 'a.js': source, 'b.js': source });
  const flags = '--to plain --local errors.js --short-messages --write'.split(' ');
  expect(causeway(project, ['migrate', 'a.js', ...flags]).status).toBe(0);
  expect(snapshot(project)).toMatchObject({
    'a.js': expect.stringContaining("new VError('m', { cause, name: 'A' })"),
    'b.js': source,
  });
});

it.each([
  ['passes on what it was given', 'VError.apply(this, arguments);', ''],
  ['sets its cause later', "VError.call(this, 'm'); this.cause(e);", ''],
  ['has an info of its own', "VError.call(this, 'm');", 'Sub.prototype.info = f;'],
  ['calls its parent by super_', "VError.call(this, 'm'); Sub.super_.call(this);", ''],
])('keeps a constructor function on the default entry if it %s', async (_, body, more) => {
  const source = `${REQUIRE}function Sub(e) { ${body} }\nutil.inherits(Sub, VError);\n${more}exports.Sub = Sub;`;
  const { sites, files } = await migrate({ 'a.js': source }, 'plain', { local: 'errors.js' });
  expect([sites.legacy, files['a.js']]).toEqual([1, source]);
});

it.each([
  ['a format that may be first', 'new VError(a, b);'],
  ['the option strict', "new VError({ strict: true }, 'm');"],
  [
    'a subclass that reads the arguments that it passes on',
    'class A extends VError { constructor(...args) { super(...args); this.first = args[0]; } }',
  ],
])('leaves %s on /native', async (_, body) => {
  const { sites, left } = await migrate({ 'a.js': REQUIRE + body }, 'plain', {
    local: 'errors.js',
  });
  expect([sites.native, left.length]).toEqual([1, 1]);
});

it('names the blocker that holds a call of errorFromList', async () => {
  const source = `${REQUIRE}VError.errorFromList(all);\nerr.ase_errors;`;
  const { left } = await migrate({ 'a.js': source }, 'plain', { local: 'errors.js' });
  expect(left).toMatchObject([{ line: 3, reason: expect.stringContaining('`ase_errors`') }]);
});

it.each([
  [
    "import a from '../a';\nimport z from './z';",
    "import a from '../a';\nIMPORT\nimport z from './z';",
  ],
  ["import z from './z';", "IMPORT\nimport z from './z';"],
  ["import z from 'z';", "import z from 'z';\n\nIMPORT"],
])('puts the import in order among %j', async (before, after) => {
  const { files } = await migrate(
    {
      'model.js': "import p from 'p';\n\nimport o from './o';\n",
      'other.js': "import p from 'p';\n\nimport o from './o';\n",
      'src/a.js': `import V from 'verror';\n${before}\n/** @param {string} a */\nnew V({ name: a }, 'm');`,
    },
    'plain',
    { local: 'src/errors.js' },
  );
  const imports = after.replace('IMPORT', "import { VError } from './errors';");
  expect(files['src/a.js'].split('\n/**')[0]).toBe(imports);
});

it("keeps a subclass if one of its calls needs the module where it can't be imported", async () => {
  const { sites, left, files } = await migrate(
    {
      'package.json': { workspaces: ['*'] },
      'base/package.json': { name: 'base' },
      'base/sub.js': `${REQUIRE}exports.Sub = class extends VError {};`,
      'lone/package.json': { name: 'lone' },
      'lone/a.js': "const { Sub } = require('../base/sub');\nnew Sub(first, 'm');",
    },
    'plain',
    { local: 'base/errors.js' },
  );
  expect([sites.native, files['lone/a.js']]).toEqual([1, expect.stringContaining("(first, 'm')")]);
  expect(left).toMatchObject([{ reason: expect.stringContaining("can't import") }]);
});
