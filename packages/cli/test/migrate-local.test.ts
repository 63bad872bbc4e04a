import { join } from 'node:path';
import { diffLines } from 'diff';
import { describe, expect, it } from 'vitest';
import { createProject, projectWithOriginals, run, writeFiles } from '../../../test/kit/project';
import { causeway, installed, snapshot } from './causeway';
import { migrate, problemsIn } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const IMPORT = "import { VError } from 'verror';\n";

it('takes a project off verror, which then runs without it', async () => {
  const { project, sites, notes, files, review } = await migrate(
    {
      'package.json': { dependencies: { verror: '1' }, devDependencies: { '@types/verror': '1' } },
      'lib/busy.js': `${REQUIRE}module.exports = class Busy extends VError {\n  constructor(id) {\n    super({ name: 'Busy', info: { id } }, 'job %s', id);\n  }\n};`,
      'main.js': `${REQUIRE}const Busy = require('./lib/busy');\nconst err = VError(new Busy('a'), 'run');\nconsole.log(err.name, err.message, err instanceof VError, VError.info(err), err.jse_info);`,
    },
    'local',
    { local: 'lib/errors.js' },
  );
  expect(sites).toEqual({ total: 2, legacy: 0, native: 0, local: 2, plain: 0 });
  expect(run(project, ['node', 'main.js'])).toBe("VError run: job a true { id: 'a' } {}\n");
  expect(files['lib/errors.js']).not.toMatch(/fullStack|MultiError|inspect/);
  expect(review.map(({ kind }) => kind)).toEqual(['helper']);
  expect(notes).toEqual([
    'The local class is in lib/errors.js.',
    expect.stringContaining('`jse_cause` becomes `cause`'),
    'lib/errors.js is new code for your linter and your coverage, so run both.',
    expect.stringContaining('npm remove verror @types/verror'),
  ]);
});

it('finds cause() on the instances of a util.inherits subclass', async () => {
  const source = `${REQUIRE}function Sub(inner) { VError.call(this, inner, 'm'); this.id = 1; }
    require('util').inherits(Sub, VError);
    Sub.prototype.why = function () {
      const self = this;
      return typeof self.cause === 'function' && self.cause().message;
    };
    const made = new Sub(new Error('root'));
    console.log(made.why(), made.cause().message);`;
  const { files } = await migrate({ 'a.js': source }, 'local');
  expect(run(createProject(files), ['node', 'a.js'])).toBe('root root\n');
});

const FULL = ['DIRECTIVE'];

it.each([
  ["new VError(err, 'm');", []],
  ["new VError(problem, '%s is 100%% %d', a, b); new VError(err, text); new VError(text);", []],
  ["new VError(`${a} in %s`, b); new VError({ cause }, 'a ' + '%s', b);", []],
  ["new VError('%x', a);", FULL],
  ["new VError(err, '%5s', a);", FULL],
  ['new VError(err, format, a);', FULL],
  ['new VError(...args);', FULL],
  ["new VError({ strict: true }, 'm');", FULL],
  ["const F = '%j'; new VError(F, a);", ['inspect']],
  ["new VError('%2j', a);", [...FULL, 'inspect']],
  ["new VError('m'); console.log('%j', a);", []],
  ["new VError({ constructorOpt: f }, 'm');", ['constructorOpt']],
  [
    "class A extends VError { constructor(a) { super('%s', a); } }",
    ['hasOwnName', 'Reflect.set(this'],
  ],
  ['class A extends VError {}', [...FULL, 'hasOwnName', 'Reflect.set(this']],
  [
    "VError.call(this, '%r', a);",
    [...FULL, 'constructorOpt', 'hasOwnName', 'Reflect.set(this', 'apply'],
  ],
  ['VError.fullStack(err);', ['fullStack']],
  ['new VError(err).jse_cause;', ["prototype, 'jse_cause'"]],
  ['exports.VError = VError;', [...FULL, 'constructorOpt', 'hasOwnName', 'Reflect.set(this']],
  [
    'register(VError);',
    [...FULL, 'constructorOpt', 'hasOwnName', 'Reflect.set(this', 'apply', 'fullStack', 'WError'],
  ],
])('writes only the parts that %s needs', async (code, parts) => {
  const { files } = await migrate({ 'a.js': REQUIRE + code }, 'local');
  const all = [
    ...FULL,
    'inspect',
    'constructorOpt',
    'hasOwnName',
    'Reflect.set(this',
    'apply',
    'fullStack',
    'WError',
    "prototype, 'jse_cause'",
    'setPrototypeOf',
  ];
  expect(all.filter((part) => files['errors.js'].includes(part))).toEqual(parts);
});

it('writes the constructor for the files that have yet to move too', async () => {
  const files = { 'a.js': `${REQUIRE}new VError('m');`, 'b.js': `${REQUIRE}new VError('%j', a);` };
  const { project } = await migrate(files, 'local', { paths: ['a.js'] });
  expect(await migrate(project, 'local')).toMatchObject({ left: [], sites: { local: 2 } });
});

it('formats values in a call that is written after the migration', async () => {
  const { project } = await migrate({ 'a.js': `${REQUIRE}new VError('m');` }, 'local');
  const call = "new (require('./errors'))(new Error('gone'), 'read %s', 'a.txt').message";
  expect(run(project, ['node', '-p', call])).toBe('read a.txt: gone\n');
});

it.each([
  [{ name: 'api', version: '1.0.0' }, 'function'],
  [{ private: true }, 'undefined'],
])('in the package %j, the helpers of an exported subclass are of type %s', async (own, type) => {
  const { project, files } = await migrate(
    { 'package.json': own, 'index.js': `${REQUIRE}exports.Api = class extends VError {};` },
    'local',
  );
  const types = "['info', 'errorFromList'].map((name) => typeof require('.').Api[name]).join()";
  expect(run(project, ['node', '-p', types])).toBe(`${type},${type}\n`);
  expect(files['errors.js']).not.toContain('require(');
});

it.each([
  [{ jest: { coverageThreshold: {} } }, '/* istanbul ignore file */'],
  [{ jest: { coverageThreshold: {}, coverageProvider: 'v8' } }, '/* c8 ignore start */'],
  [{ scripts: { test: 'c8 --100 ava' } }, '/* c8 ignore start */'],
  [
    { scripts: { test: 'nyc mocha' }, nyc: { 'check-coverage': true } },
    '/* istanbul ignore file */',
  ],
  [{ scripts: { test: 'node --test --test-coverage-lines=90' } }, '/* node:coverage disable */'],
  [{ scripts: { test: 'c8 mocha' } }, undefined],
])('under %j, keeps the module out of coverage with %s', async (manifest, comment) => {
  const { files } = await migrate({ 'package.json': manifest, 'a.js': REQUIRE }, 'local');
  expect(files['errors.js'].split('\n')[1]).toBe(comment ?? '');
});

it.each([
  ["import { VError } from 'verror';", 'new VError()', ['class VError']],
  [
    "import V, { Options } from 'verror';",
    "new V.WError({} as Options, 'm')",
    ['interface Options', 'default VError'],
  ],
  ["import V = require('verror');", "new V({} as V.Options, 'm') as V.VError", ['default VError']],
  ["import * as V from 'verror';", 'new V()', ['default VError']],
  ["import * as V from 'verror';", 'V.info(new V.SError())', ['class SError', 'const info']],
  [
    "import { WError } from 'verror';",
    "new WError({} as import('verror').Options)",
    ['interface Options', 'class WError'],
  ],
])('exports what %s takes for %s, and nothing else', async (line, code, exported) => {
  const { files, project } = await migrate(
    { 'a.ts': `${line}\nexport const made: unknown = ${code};` },
    'local',
  );
  expect(files['errors.ts'].match(/(?<=^export )(?:\w+ \w+|const \{.*\})/gm)).toEqual(exported);
  expect(problemsIn(join(project, 'a.ts'), 'es5')).toEqual([]);
});

it("writes no comment for a linter that it can't ask", async () => {
  const { files } = await migrate(
    {
      'package.json': { devDependencies: { '@biomejs/biome': '1', 'typescript-eslint': '8' } },
      '.eslintrc.json': { extends: 'next/core-web-vitals' },
      'a.ts': `${IMPORT}VError.info(err);`,
    },
    'local',
  );
  expect(files['errors.ts']).not.toMatch(/eslint|biome/);
});

it.each([
  ['// Copyright 2019 Acme\n', '// Copyright 2021 Acme\n', '// Copyright 2021 Acme\n// Errors'],
  ['/*\n * MIT License\n */\n', '/*\n * MIT License\n */\n', '/*\n * MIT License\n */\n// Errors'],
  ['// Copyright Acme\n', '// Copyright Others\n', '// Errors'],
  ['// Reads files.\n', '// Reads files.\n', '// Errors'],
])('beside files that start with %j and %j, starts with %j', async (one, other, start) => {
  const { project, files } = await migrate({ 'a.js': one + REQUIRE, 'b.js': other }, 'local');
  expect(files['errors.js'].slice(0, start.length)).toBe(start);
  expect((await migrate(project, 'local')).changed).toEqual([]);
});

it.each([
  [
    'a.ts',
    "import { MultiError } from 'verror';\nimport VError = require('verror');\n",
    "import { MultiError, VError } from './errors';\n",
  ],
  [
    'a.js',
    "const { VError } = require('verror');\nconst { MultiError } = require('verror/native');\n",
    "const { VError, MultiError } = require('./errors');\n",
  ],
])('merges two imports of the module in %s', async (file, before, after) => {
  const code = "new MultiError([new VError('a')]);";
  expect((await migrate({ [file]: before + code }, 'local')).files[file]).toBe(after + code);
});

describe("the constructor's types", () => {
  const TYPED = { 'package.json': { devDependencies: { '@types/verror': '1' } } };

  async function compiled(files, code, specifier = 'verror') {
    const source = `import { VError } from '${specifier}';\ndeclare const err: Error, thrown: unknown;\n${code}`;
    const { project, files: after } = await migrate({ ...files, 'a.ts': source }, 'local');
    return { problems: problemsIn(join(project, 'a.ts'), 'es2020'), module: after['errors.ts'] };
  }

  it('refuse what @types/verror refused, and add no key', async () => {
    const refused = [
      "{ casue: err }, 'm'",
      "{ info: 42 }, 'm'",
      "{ name: 7 }, 'm'",
      "thrown, 'm'",
      "{ cause: thrown }, 'm'",
      'err',
      'err, 7',
    ];
    const { problems, module } = await compiled(
      TYPED,
      `${refused.map((args) => `// @ts-expect-error\nnew VError(${args});`).join('\n')}
      class Own extends VError {}
      const keys: Record<keyof Own, string> = { name: '', message: '', stack: '', cause: '' };`,
    );
    expect([problems, /\bany\b/.test(module.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''))]).toEqual([
      [],
      false,
    ]);
  });

  it('take what /native took', async () => {
    const code =
      "new VError({ cause: thrown }); new VError(null, 'm');\n// @ts-expect-error\nnew VError({ casue: err });";
    expect((await compiled({}, code, 'verror/native')).problems).toEqual([]);
  });

  it('take anything in a project that had none', async () => {
    const code = 'new VError(thrown, 7); const make = () => new VError(); make().status.toFixed();';
    expect((await compiled({}, code)).problems).toEqual([]);
    expect((await compiled({}, 'new VError(thrown).message;')).module).not.toContain(': any');
  });

  it('leave a file that has typed info on /native', async () => {
    const source = "import { VError } from 'verror/native';\nclass A extends VError<{ id: 1 }> {}";
    expect(await migrate({ 'a.ts': source }, 'local')).toMatchObject({
      changed: [],
      left: [{ line: 2, reason: expect.stringContaining('no type for its info') }],
    });
  });
});

it('finds a coverage threshold in the file of a task runner', async () => {
  const tasks = { '.moon/tasks/node.yml': 'test: { command: c8 --100 ava }' };
  const { files } = await migrate({ ...tasks, 'a.js': REQUIRE }, 'local');
  expect(files['errors.js']).toContain('/* c8 ignore start */');
});

it('imports the class by name everywhere, where one file does', async () => {
  const { files } = await migrate(
    {
      'a.ts': "import Base, { WError } from 'verror';\nnew Base(new WError());",
      'b.ts': "import VError from 'verror';\nnew VError();",
    },
    'local',
  );
  expect([files['a.ts'], files['b.ts']].map((text) => text.split('\n')[0])).toEqual([
    "import { VError as Base, WError } from './errors';",
    "import { VError } from './errors';",
  ]);
  expect(files['errors.ts']).not.toContain('export default');
});

it('overwrites no file that it did not write', async () => {
  const project = createProject({
    'package.json': {},
    'mine.js': '// mine',
    'a.js': `${REQUIRE}new VError({ name: 'A' }, 'm');`,
  });
  const refuses = async (local, reason) => {
    const before = snapshot(project);
    await expect(migrate(project, 'local', { local })).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringMatching(reason),
    });
    expect(snapshot(project)).toEqual(before);
  };
  await refuses('mine.js', 'causeway did not write it');
  await refuses('errors.ts', 'Give --local a .js file');
  await refuses('../outside.js', 'outside the project');
});

describe('a later run', () => {
  const LATER = `${REQUIRE}const err = new VError.WError({ cause: new Error('root'), info: { a: 1 } }, '%d', 1);
    console.log(String(err), VError.info(err), VError.errorFromList([err, err]).message);
    function Old() { VError.call(this, 'old'); }
    require('util').inherits(Old, VError);
    console.log(String(new Old()));`;

  async function rerunAfter(edit) {
    const { project, files } = await migrate({ 'a.js': `${REQUIRE}new VError('m');` }, 'local');
    const edited = edit(files['errors.js']);
    writeFiles(project, { 'errors.js': edited, 'b.js': LATER });
    return { edited, ...(await migrate(project, 'local')) };
  }

  it.each(
    Object.entries({
      'changed nothing': (text) => text,
      'renamed every function': (text) => text.replace(/\b(show|format|readArguments)\b/g, 'my_$1'),
      'renamed the class': (text) => text.replace(/(?<!')\bVError\b/g, 'AppError'),
      "taken a helper's name": (text) => `${text}\nfunction chainOf() {}\n`,
      'changed what a function does': (text) =>
        text
          .replace('function readArguments(args)', 'function readArguments({ args })')
          .replace('readArguments(args)', 'readArguments({ args })'),
      'used the words that mark other parts': (text) =>
        `${text}\nconst log = (...all) => console.error.apply(console, all); // depth 'jse_cause'\n`,
      'reformatted it': (text) => text.replace(/;$/gm, '').replaceAll('\n', '\r\n'),
    }),
  )('only adds lines to a module whose owner has %s', async (_, edit) => {
    const { edited, files, project, left } = await rerunAfter(edit);
    expect(left).toEqual([]);
    expect(diffLines(edited, files['errors.js']).filter(({ removed }) => removed)).toEqual([]);
    expect(run(project, ['node', 'b.js'])).toBe(
      'WError: 1; caused by Error: root { a: 1 } first of 2 errors: 1\nOld: old\n',
    );
    expect((await migrate(project, 'local')).changed).toEqual([]);
  });

  it.each(
    Object.entries({
      'closing brace': (text) => text.replace('  }\n}\nVError.proto', '  } }\nVError.proto'),
      jse_info: (text) => text.replace('jse_info', 'details'),
    }),
  )(
    'prints what to paste, and leaves the file on verror, after an edit of the %s',
    async (word, edit) => {
      const { edited, files, left, notes } = await rerunAfter(edit);
      expect([files['errors.js'], files['b.js']]).toEqual([edited, LATER]);
      expect(left).toMatchObject([{ file: 'b.js', reason: expect.stringContaining(word) }]);
      expect(notes).toEqual([
        expect.stringMatching(/^Paste this into errors.js:[^]*static info\(/),
      ]);
    },
  );

  it.each([
    ["'%x', 255", 'has no flags'],
    ["'%j', { a: 1 }", 'has no `%j`'],
  ])('leaves a file that formats %s, and what it says to paste works', async (args, reason) => {
    const later = `${REQUIRE}console.log(new VError(${args}).message);`;
    const expected = run(projectWithOriginals({ 'b.js': later }), ['node', 'b.js']);
    const { project } = await migrate({ 'a.js': `${REQUIRE}new VError('m');` }, 'local');
    writeFiles(project, { 'b.js': later });
    const { files, left, notes } = await migrate(project, 'local');
    expect([files['b.js'], left]).toMatchObject([
      later,
      [{ reason: expect.stringContaining(reason) }],
    ]);

    const [, functions, line] = /Above the class:\n([^]*)\/\/ In place of.*\n(.*)/.exec(notes[0]);
    const pasted = files['errors.js']
      .replace('/**\n * Stands in for', (comment) => functions + comment)
      .replace(/const \{ text, unused \} = format.*/, line);
    writeFiles(project, { 'errors.js': pasted });
    expect(await migrate(project, 'local')).toMatchObject({
      left: [],
      changed: [{ file: 'b.js' }],
    });
    expect(run(project, ['node', 'b.js'])).toBe(expected);
  });

  it('leaves a subclass whose `name` is read-only, until the line for that is pasted', async () => {
    const later = `${REQUIRE}class A extends VError { get name() { return 'A'; } constructor() { super({ name: 'B' }, 'm'); } }\nconsole.log(new A().name);`;
    const { project } = await migrate({ 'a.js': `${REQUIRE}new VError('m');` }, 'local');
    writeFiles(project, { 'b.js': later });
    const { files, left, notes } = await migrate(project, 'local');
    expect(left).toMatchObject([{ file: 'b.js', reason: expect.stringContaining('read-only') }]);

    const line = notes[0].split('\n').at(-1);
    writeFiles(project, { 'errors.js': files['errors.js'].replace(/if \(options.name\).*/, line) });
    expect((await migrate(project, 'local')).left).toEqual([]);
    expect(run(project, ['node', 'b.js'])).toBe('A\n');
  });

  it("can't give an existing module short messages", async () => {
    const { project } = await migrate({ 'a.js': REQUIRE }, 'local');
    writeFiles(project, { 'b.js': REQUIRE });
    const { changed, left } = await migrate(project, 'local', { shortMessages: true });
    expect([changed, left]).toMatchObject([
      [],
      [{ reason: expect.stringContaining('--short-messages') }],
    ]);
  });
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
    'local',
    { local: 'base/errors.js' },
  );
  expect([files['app/a.js'], files['lone/a.js']]).toEqual([
    named.replace('verror', 'base/errors'),
    named,
  ]);
  expect(left).toMatchObject([
    { file: 'lone/a.js', reason: expect.stringContaining("can't import") },
  ]);
});

it('takes its options from the command line', () => {
  const source = `${REQUIRE}try {} catch (e) { f(new VError({ info: {} }, 'm'), new VError(e, 'm')); }`;
  const project = createProject({ 'package.json': {}, 'a.js': source, 'b.js': source });
  const flags = ['--to', 'plain', '--local', "it's.js", '--short-messages', '--write'];
  expect(causeway(project, ['migrate', 'a.js', ...flags]).status).toBe(0);
  expect(snapshot(project)).toMatchObject({
    'a.js': source
      .replace('verror', "./it\\'s")
      .replace("VError(e, 'm')", "Error('m', { cause: e })"),
    'b.js': source,
  });
});

it('reads `cause` directly where no legacy error can arrive', async () => {
  const source = `${REQUIRE}exports.a = (x) => (x instanceof VError ? x.cause() : x);\nexports.b = (err) => err.cause();`;
  const calls = async (manifest) =>
    (await migrate({ 'package.json': manifest, 'a.js': source }, 'local')).files['a.js'].match(
      /[\w.]*\.cause\w*/g,
    );
  expect(await calls({ dependencies: { verror: '1' } })).toEqual(['x.cause', 'err.cause']);
  expect(await calls({ name: 'lib', version: '1.0.0' })).toEqual(['x.cause', 'VError.causeOf']);
  expect(await calls({ dependencies: { unknown: '1' } })).toEqual([
    'VError.causeOf',
    'VError.causeOf',
  ]);
});

it("still takes a dependency's verror errors for VErrors", async () => {
  const project = projectWithOriginals({
    'package.json': { dependencies: { dep: '1', verror: '1' } },
    ...installed({ dep: ['1.0.0', { verror: '1' }] }),
    'node_modules/dep/index.js': `${REQUIRE}module.exports = new VError.MultiError([new Error('root')]);`,
    'show.js': 'module.exports = (err) => [err.cause().message, err.errors().length];',
    'main.js': `const { VError, MultiError, WError } = require('verror');
      for (const err of [require('dep'), new MultiError([new Error('own')])])
        console.log(err instanceof VError, err instanceof MultiError, err instanceof WError, require('./show')(err));`,
  });
  const output = run(project, ['node', 'main.js']);
  expect((await migrate(project, 'local')).files['show.js']).not.toContain('function');
  expect(run(project, ['node', 'main.js'])).toBe(output);
});

it('takes code from /native with its fields, and leaves no alias of release 0.2 behind', async () => {
  const { files, project } = await migrate(
    {
      'a.js': `const LegacyVError = require('verror');\nconst { VError } = require('verror/native');
        const err = new VError(new LegacyVError.WError({ info: { a: 1 } }, 'in'), 'out');
        console.log(err.shortMessage, err.info);`,
    },
    'local',
  );
  expect([files['a.js'].match(/require|Legacy/g), run(project, ['node', 'a.js'])]).toEqual([
    ['require'],
    'out { a: 1 }\n',
  ]);
});

it("keeps verror's types where the declarations of a dependency may need them", async () => {
  const { notes } = await migrate(
    {
      'package.json': {
        dependencies: { dep: '1', verror: '1' },
        devDependencies: { '@types/verror': '1' },
      },
      ...installed({
        dep: ['1.0.0', { verror: '1' }, { types: 'index.d.ts' }],
        verror: ['1.10.1'],
      }),
      'a.ts': IMPORT,
    },
    'local',
  );
  expect(notes.at(-1)).toMatch(/npm remove verror$/);
});

it('moves a mock along', async () => {
  const files = { 'src/a.js': `${REQUIRE}new VError();`, 'test/a.js': "jest.mock('verror');" };
  expect((await migrate(files, 'local')).files['test/a.js']).toBe("jest.mock('../src/errors');");
});

it('leaves an old-style subclass where classes are compiled to functions', async () => {
  const { left } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { target: 'es5' } },
      'a.ts': `${IMPORT}(VError as any).call(this);`,
    },
    'local',
  );
  expect(left).toMatchObject([{ reason: expect.stringContaining('ES2015') }]);
});

it.each([
  ['an old `lib`', {}, true],
  ['a recent one', { target: 'es2020' }, false],
  ["one that Node's types bring", { types: ['node'] }, false],
  ["Node's types outside its `typeRoots`", { types: undefined, typeRoots: ['types'] }, true],
])('refers to ES2017 only if a project with %s needs that', async (_, options, isNeeded) => {
  const { files } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { target: 'es5', types: [], ...options } },
      'node_modules/@types/node/package.json': { name: '@types/node', version: '20.0.0' },
      'node_modules/@types/node/index.d.ts': '/// <reference lib="es2020" />',
      'a.ts': `${IMPORT}new VError('m');`,
    },
    'local',
  );
  expect(files['errors.ts'].includes('/// <reference lib="es2017" />')).toBe(isNeeded);
});

it('says when the cause leaves JSON, and when it comes back', async () => {
  const { project, notes } = await migrate({ 'a.js': `${REQUIRE}new VError('m');` }, 'native');
  expect(notes).toContainEqual(expect.stringContaining("leave an error's cause out"));
  expect((await migrate(project, 'local')).notes).toContainEqual(
    expect.stringContaining('now have it again'),
  );
});
