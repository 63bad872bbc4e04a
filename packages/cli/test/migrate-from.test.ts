// `migrate --from <library>`
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectWithOriginals, run } from '../../../test/kit/project';
import { causewayInProcess as causeway } from './in-process';
import { compile, migrate } from './run-migrate';

const PROGRAMS = {
  rerror: `const RError = require('rerror');
    const err = new RError({ name: 'SAVE', message: 'no', cause: new RError('DISK') });
    console.log(err.why, err.hasCause('DISK'), err instanceof RError);`,
  zerr: `const NotFound = require('zerr')('NotFound', 'no %');
    const err = NotFound(new Error('root'), 'user');
    console.log(String(err), err instanceof NotFound, err.stack.includes('root'));`,
  errr: `const { newError } = require('errr');
    const err = newError('no %s', 'user').set('status', 404).appendTo(new Error('root')).get();
    console.log(err.message, err.get('status'), err.stack.includes('root'));`,
  error: `var TypedError = require('error/typed');
    var NotFound = TypedError({ type: 'not-found', message: 'no {what}' });
    console.log(JSON.stringify(NotFound({ what: 'user' })), typeof require('error/wrapped'));`,
};

it.each(Object.entries(PROGRAMS))(
  'takes a project off %s by its imports alone',
  async (from, code) => {
    const manifest = { name: 'lib', version: '1.0.0', dependencies: { [from]: '*' } };
    const project = projectWithOriginals({
      'package.json': manifest,
      'main.js': code,
      'other.js': "require('verror');",
    });
    const before = run(project, ['node', 'main.js']);
    rmSync(join(project, 'node_modules'), { recursive: true });

    const { changed, files, sites, left, notes } = await migrate(project, 'local', { from });
    expect([changed.map(({ file }) => file), left]).toEqual([['errors.js', 'main.js'], []]);
    expect(files['main.js'].replace(/require\(.*?\)(?:\.\w+Error)?/g, '')).toBe(
      code.replace(/require\(.*?\)/g, ''),
    );
    expect([run(project, ['node', 'main.js']), sites.local]).toEqual([before, sites.total]);
    expect(notes.at(-1)).toMatch(new RegExp(`npm remove ${from}$`));
    expect((await migrate(project, 'local', { from })).changed).toEqual([]);

    const { libraries } = JSON.parse((await causeway(project, ['status', '--json'])).stdout);
    expect(libraries.find(({ name }) => name === from)).toMatchObject({
      files: { legacy: 0, local: 1 },
      sites: { local: sites.total },
      modules: ['errors.js'],
    });
  },
);

it.each([
  [
    'rerror',
    `import RError from 'rerror';
    class Timeout extends RError { constructor(public ms: number) { super({ name: 'TIMEOUT', message: String(ms) }); } }
    const err: RError = new RError({ name: 'SAVE', cause: new Timeout(5) });
    const names: string[] = err.chain.map((link) => link.name);
    // @ts-expect-error
    const misspelt = () => new RError({ name: 'A', casue: err });
    console.log(names.join(), err.cause instanceof Timeout, err.stack.length > 0, err.toJSON().why);`,
    'SAVE,TIMEOUT true true SAVE <- TIMEOUT: 5',
  ],
  [
    'zerr',
    `import zerr = require('zerr');
    const NotFound = zerr('NotFound', 'no %');
    class Gone extends NotFound {}
    const err = new Gone('user'); err.status = 410;
    console.log(String(err), err instanceof Gone, NotFound('a') instanceof NotFound, err.status.toFixed());`,
    'NotFoundError: no user true true 410',
  ],
  [
    'errr',
    `import * as Errr from 'errr';
    console.log(Errr.newError('a %s', ['b']).debug({ c: 1 }).set('d', 2).get().d.toFixed());`,
    '2',
  ],
  [
    'error',
    `import Typed = require('error/typed');
    import WrappedError from 'error/wrapped';
    const inner = Typed({ type: 'a', message: 'in', status: 1 })();
    console.log(WrappedError({ type: 'b', message: '{causeMessage}!' })(inner).message, inner.status.toFixed());`,
    'in! 1',
  ],
])('TypeScript that uses %s compiles and runs, also as ES5', async (from, code, output) => {
  for (const [target, level] of [
    ['es5', 1],
    ['es2020', 7],
  ]) {
    const source = `${code}\ndeclare const console: { log(...values: unknown[]): void };`;
    const { project, left } = await migrate(
      { 'tsconfig.json': { compilerOptions: { target } }, 'main.ts': source },
      'local',
      { from },
    );
    const options = {
      strict: true,
      types: [],
      target: level,
      module: 1,
      lib: [`lib.${target}.d.ts`],
      skipLibCheck: true,
    };
    expect([left, compile([join(project, 'main.ts')], options)]).toEqual([[], []]);
    expect(run(project, ['node', 'main.js'])).toBe(`${output}\n`);
  }
});

it.each([
  ['errr', "require('errr/lib/constants');", 'nothing in place of errr/lib/constants'],
  ['error', "require('error/io');", 'nothing in place of error/io'],
  ['error', "require('error').wrapf('m', err);", 'error 10 has no local module'],
  ['error', "export { default as Typed } from 'error/typed';", 'no export of the shape'],
  ['errr', "import { newError } from 'errr';", 'no export of the shape'],
  ['zerr', "require('zerr').other();", 'has no `other`'],
  ['rerror', "function Old() { require('rerror').call(this, 'A'); }", "can't call the local class"],
])('--from %s leaves and lists %s', async (from, code, reason) => {
  const files = {
    'package.json': { dependencies: { [from]: '*' } },
    'a.js': code,
    'b.js': PROGRAMS[from].replace(/instanceof/g, '&&'),
  };
  const { changed, left, notes } = await migrate(files, 'local', { from });
  expect(changed.map(({ file }) => file)).toEqual([expect.stringContaining('errors.js'), 'b.js']);
  expect(left).toMatchObject([{ file: 'a.js', reason: expect.stringContaining(reason) }]);
  expect(notes.join()).not.toContain('npm remove');
});

it.each([
  ['a file outside the paths', "new (require('rerror'))('A');", { paths: ['b.js'] }],
  ['a subclass that has to stay', "function Old() { require('rerror').call(this, 'A'); }", {}],
])('keeps one RError class for `instanceof`, beside %s', async (_, code, options) => {
  const files = { 'a.js': code, 'b.js': PROGRAMS.rerror };
  expect((await migrate(files, 'local', { from: 'rerror', ...options })).changed).toEqual([]);
});

it.each(['native', 'plain'])('--to %s moves only the library that is named', async (to) => {
  const files = { 'a.js': PROGRAMS.zerr, 'b.js': "new (require('verror'))('m').cause();" };
  const { changed, sites } = await migrate(files, to, { from: 'zerr' });
  expect([changed.map(({ file }) => file), sites]).toMatchObject([
    ['a.js'],
    { total: 1, native: 1 },
  ]);
});

it.each([
  ['local', { from: 'cannot' }, 'the table for cannot'],
  ['local', { from: 'zerr', shortMessages: true }, 'only for verror'],
  ['plain', { from: 'zerr', local: 'errors.js' }, '--local goes with --to local'],
])('refuses --to %s with %j', async (to, options, reason) => {
  await expect(migrate({}, to, options)).rejects.toThrow(reason);
});
