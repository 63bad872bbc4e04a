// The module that `--to local` writes, apart from any project.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { inherits, inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import pino from 'pino';
import prettier from 'prettier';
import { serializeError } from 'serialize-error';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { load, SEED } from '../../../test/kit';
import { createProject, run, tsc } from '../../../test/kit/project';
import {
  EACH_PART,
  EVERYTHING,
  FULL,
  LEAST,
  loadLocalModule,
  moduleText,
  USUAL,
  wholeModuleText,
} from './local-module';

const local = loadLocalModule(EVERYTHING);
const least = loadLocalModule(LEAST, {});
const full = loadLocalModule({ extras: ['toString'] }, FULL);
const legacy = load('verror');

const root = new TypeError('root');
const foreign = runInNewContext("new RangeError('other realm')");
const CLASSES = ['VError', 'SError', 'WError', 'MultiError'];

const text = fc.constantFrom('', 'a', ' ', '1', ': ', '%%', '$&');
const value = fc.constantFrom(
  ...['a', '%s', '', '12', 0, -3, 2.5, 255, 7n, false, null, undefined],
  ...[[1, 2], { a: { b: { c: [1] } } }, root, Symbol('s')],
);
const directive = (kinds) =>
  fc
    .tuple(
      fc.constantFrom('', '', '-', '0', '+', '+0', '-0'),
      fc.constantFrom('', '', '2', '12'),
      fc.constantFrom('', '', '', 'l', 'h'),
      fc.constantFrom(...kinds),
    )
    .map((pieces) => `%${pieces.join('')}`);
const formatWith = (directives) =>
  fc
    .array(fc.tuple(directives, text, value), { maxLength: 3 })
    .map((pieces) => [
      pieces.map(([one, after]) => one + after).join(''),
      ...pieces.map((piece) => piece[2]),
    ]);
const callWith = (directives, classes, styles, strict = fc.boolean()) =>
  fc.record({
    kind: fc.constantFrom(...classes),
    first: fc.constantFrom('none', 'cause', 'options'),
    options: fc.record(
      {
        name: fc.constantFrom('A', 'B', ''),
        info: fc.dictionary(fc.constantFrom('a', 'b'), fc.nat(9)),
        strict,
        skipCauseMessage: fc.boolean(),
      },
      { requiredKeys: [] },
    ),
    rest: fc.oneof(
      { arbitrary: formatWith(directives), weight: 4 },
      { arbitrary: fc.constantFrom([], [undefined], [null], ['m', 'unused']), weight: 1 },
    ),
    style: fc.constantFrom(...styles),
  });

function make(library, { kind, first, options, rest, style }, cause) {
  const lead = { none: [], cause: [cause], options: [{ ...options, cause }] }[first];
  const args = kind === 'MultiError' ? [[cause, root]] : [...lead, ...rest];
  const Class = library[kind] ?? library;
  if (style === 'new') return new Class(...args);
  if (style === 'subclass') return new (class Sub extends Class {})(...args);
  function Old() {
    Class.apply(this, args);
  }
  inherits(Old, Class);
  return new Old();
}

/** Builds a chain with each library, and compares what `observe` sees of its links. */
function expectSameAsVError(library, call, observe) {
  const answers = (from, innermost, calls) => {
    const made = [innermost];
    for (const given of calls) made.push(make(from, given, made.at(-1)));
    made.slice(1).forEach((err, at) => (err.stack = `stack ${at}`));
    return made.slice(1).map((err) => ({
      texts: [err.name, err.message, err.jse_shortmsg, String(err)],
      cause: made.indexOf(from === legacy ? err.jse_cause : err.cause),
      info: err.jse_info,
      more: observe?.(from, err, (link) => made.indexOf(link)),
    }));
  };
  const innermost = fc.constantFrom(root, foreign, new Error(''));
  const chain = fc.array(call, { minLength: 1, maxLength: 3 });
  const property = fc.property(innermost, chain, (...given) => {
    let expected;
    try {
      expected = answers(legacy, ...given);
    } catch {
      fc.pre(false);
    }
    expect(answers(library, ...given)).toEqual(expected);
  });
  fc.assert(property, { seed: SEED, numRuns: 2000 });
}

describe('on generated calls that verror accepts', () => {
  it('the least module answers as verror does', () => {
    const short = fc.constantFrom('%s', '%d');
    expectSameAsVError(least, callWith(short, ['VError'], ['new'], fc.constant(undefined)));
  });

  it('one whose short formatter has `%j` does', () => {
    const call = callWith(fc.constantFrom('%s', '%d', '%j'), ['VError'], ['new'], fc.constant());
    expectSameAsVError(loadLocalModule(LEAST, { inspect: true }), call);
  });

  it('one with the full formatter does, for subclasses too', () => {
    expectSameAsVError(full, callWith(directive('sdfx'), ['VError'], ['new', 'subclass']));
  });

  it('every class and helper does', () => {
    const call = callWith(directive('sdfxj'), CLASSES, ['new', 'subclass', 'old-style']);
    expectSameAsVError(local, call, (library, err, indexOf) => {
      const members = [];
      library.errorForEach(err, (member) => members.push(indexOf(member)));
      return [
        members,
        CLASSES.map((name) => err instanceof library[name]),
        [indexOf(library.cause(err)), library.info(err), library.fullStack(err)],
        ['A', 'VError', 'WError', 'Error'].map((name) => library.hasCauseWithName(err, name)),
        ['B', 'TypeError'].map((name) => indexOf(library.findCauseByName(err, name))),
      ];
    });
  });
});

it('prints `%r`, lists of errors and the first frame as verror does', () => {
  const answers = (VError) => {
    const chain = new VError(root, 'm');
    chain.stack = 'its stack';
    const lists = [[], [root], [root, foreign]].map((list) => VError.errorFromList(list));
    const inner = () => new VError({ constructorOpt: inner }, 'm');
    const outer = () => inner();
    return [
      [chain, new Error('m', { cause: root }), new legacy(root, 'm')].map((err) =>
        new VError('%r', err).message.replace(/\n {4}at .*/g, ''),
      ),
      lists.map((err) => err && String(err)),
      outer().stack.split('\n')[1],
    ];
  };
  expect(answers(local)).toEqual(answers(legacy));
});

it('prints `%j` as JSON, with no import, in a project that has none', () => {
  expect(new full('%j %j', { a: [1] }, 'b').message).toBe('{"a":[1]} "b"');
  expect(moduleText(EVERYTHING, FULL)).not.toContain('require(');
});

it('the short formatter leaves any other directive as it was typed', () => {
  expect(new least('%j, %5s and %s', 'a').message).toBe('%j, %5s and a');
});

it.each([
  [['wrap', { cause: root }]],
  [['wrap %s', 'it', { cause: 'text' }]],
  [[{ name: 'A' }, 'wrap', { cause: root }]],
  [[foreign, 'wrap', { cause: root }]],
  [['wrap %s', { cause: root }]],
  [['wrap', new Error('m', { cause: root })]],
])('takes a cause from the last of %o, or not, as /native does', (args) => {
  const native = load('verror-compat/native');
  for (const [Class, Expected] of [
    [least, native],
    [local, native],
    [local.WError, native.WError],
  ]) {
    const [err, expected] = [new Class(...args), new Expected(...args)];
    expect([err.message, err.cause]).toEqual([expected.message, expected.cause]);
  }
});

it("with short messages, pino's default serializer prints the message that it did for verror", () => {
  const short = loadLocalModule(LEAST, { shortMessages: true });
  const logged = (VError) =>
    pino.stdSerializers.err(new VError(new VError(root, 'write %s', 'a'), 'save')).message;
  expect([logged(short), new short(root, 'save').message]).toEqual([logged(legacy), 'save']);
});

describe('where verror throws', () => {
  const loop = {};
  loop.self = loop;

  it.each([
    [['50% of %s', 'it'], '50% of it'],
    [['100%'], '100%'],
    [['%s and %s', 'a'], 'a and %s'],
    [['%i %.2f', 1, 2], '%i %.2f'],
    [[{ cause: 'text' }, 'm'], 'm: text'],
    [[{ cause: { message: 'like' } }, 'm'], 'm: like'],
    [[undefined, 'm'], 'm'],
    [[null, 'm %d', 1], 'm 1'],
    [[404, 'm'], 'm: 404'],
    [['%s', Object.create(null)], expect.stringContaining('TypeError')],
  ])('%o gives a message', (args, message) => {
    expect([least, full].map((VError) => new VError(...args).message)).toEqual([message, message]);
  });

  it('a circle under `%j` gives a message', () => {
    expect(new full('%j', loop).message).toContain('circular');
  });

  it('nothing throws', () => {
    const odd = fc.oneof(
      value,
      fc.constantFrom(Object.create(null), loop, () => {}),
    );
    const format = fc.string({ unit: fc.constantFrom(...'%%%sdxjrf-+09. ') });
    const first = fc.oneof(odd, fc.record({ cause: odd, strict: fc.boolean() }));
    const property = fc.property(first, fc.oneof(format, odd), fc.array(odd), (...given) => {
      for (const Class of [least, local.WError, local.SError]) {
        for (const args of [given.flat(), given.slice(1).flat()]) {
          const err = new Class(...args);
          expect(String(err)).toContain(err.message);
          expect([local.fullStack(err), local.info(err)]).toEqual([expect.any(String), {}]);
        }
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('a thrown object with no prototype is printed, and throws nothing', () => {
    const bare = (fields) => Object.assign(Object.create(null), fields);
    const texts = [
      local.fullStack(bare()),
      String(new local.WError({ cause: bare({ message: 'a' }) }, 'm')),
    ];
    expect(texts).toEqual([
      expect.stringMatching(/^<TypeError/),
      expect.stringMatching(/^WError: m; caused by </),
    ]);
  });

  it('the helpers end on a chain that loops', () => {
    const err = new local({ info: { a: 1 } }, 'm');
    err.cause = err;
    expect([local.info(err), local.findCauseByName(err, 'A')]).toEqual([{ a: 1 }, null]);
  });
});

it("has verror's keys in JSON and in a spread, with `cause` for `jse_cause`", () => {
  const shown = ({ VError, MultiError }) => {
    const cause = Object.assign(new Error('io'), { code: 'EIO' });
    const inner = new VError({ name: 'Inner', info: { id: 7 }, cause }, 'in');
    const errors = [new VError(inner, 'out %s', 'er'), new MultiError([inner])];
    return JSON.stringify([errors, errors.map((err) => ({ ...err }))]);
  };
  expect(JSON.parse(shown(local))).toEqual(
    JSON.parse(shown(legacy).replaceAll('jse_cause', 'cause')),
  );
});

describe.each([
  ['the least module', least],
  ['one with the `jse_cause` accessor', local],
])('%s shows the bottom of a ten-link chain once', (_, VError) => {
  let err = Object.assign(new Error('root'), { code: 'BOTTOM' });
  for (let link = 1; link < 10; link++) err = new VError(err, 'link %d', link);

  it.each(
    Object.entries({
      JSON: () => JSON.stringify(err),
      'a spread': () => JSON.stringify({ ...err }),
      'util.inspect': () => inspect(err, { depth: null }),
      pino: () => JSON.stringify(pino.stdSerializers.errWithCause(err)),
      winston: () => winston.format.json().transform({ err }, {})[Symbol.for('message')],
      'serialize-error': () => JSON.stringify(serializeError(err)),
      'node:assert': () =>
        new assert.AssertionError({ actual: err, operator: 'deepStrictEqual' }).message,
    }),
  )('in %s', (_, print) => {
    expect(print().match(/BOTTOM/g)).toHaveLength(1);
  });
});

it("is read by verror's own helpers where it has the accessor", () => {
  const err = new local({ cause: new legacy({ info: { b: 2 } }, 'in'), info: { a: 1 } }, 'm');
  expect([legacy.cause(err), legacy.info(err)]).toEqual([err.cause, { a: 1, b: 2 }]);
  expect(local.info(new legacy(err, 'out'))).toEqual({ a: 1, b: 2 });
});

it("leaves a subclass's getter for `name` alone", () => {
  class Named extends full {
    get name() {
      return 'Fixed';
    }
  }
  expect(new Named({ name: 'Other' }, 'm').name).toBe('Fixed');
});

it.each([
  ['JavaScript', {}],
  ['TypeScript', { isTypeScript: true }],
])('the classes of a %s module keep their names through esbuild', (_, dialect) => {
  const source = moduleText(USUAL, { ...dialect, ...FULL, isEsModule: true });
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs', target: 'es2022' });
  const module = {};
  runInNewContext(code, { module });
  expect(CLASSES.map((name) => module.exports[name].name)).toEqual(CLASSES);
  expect(String(new module.exports.VError('m'))).toBe('VError: m');
});

it.each([
  ['verror', moduleText(LEAST, { isTypeScript: true })],
  ['verror, with all', moduleText(EVERYTHING, { isTypeScript: true, ...FULL })],
  ...['rerror', 'zerr', 'errr', 'error'].map((name) => [
    name,
    wholeModuleText(name, { isTypeScript: true }),
  ]),
])(
  'the module for %s starts with code, above which a coverage comment survives ts-jest',
  (_, text) => {
    expect(/^\w+/m.exec(text)[0]).toMatch(/^(?:const|function|import)$/);
  },
);

// A linter can't mend the length of a comment, so a longer line would get its rule turned off.
it.each([
  [EVERYTHING, { isTypeScript: true, ...FULL, inspect: true, isEs5: true }],
  [EVERYTHING, FULL],
  [LEAST, { inspect: true, shortMessages: true }],
])('no comment goes past 80 columns, in module %#', (contents, dialect) => {
  const lines = moduleText(contents, dialect).split('\n');
  expect(lines.filter((line) => line.length > 80 && /^\s*[/*]/.test(line))).toEqual([]);
});

it.each([
  {},
  { inspect: true, shortMessages: true, untyped: true, openFields: true },
  { fullFormat: true, nativeTypes: true, isEs5: true },
  { ...FULL, inspect: true, readsInfo: true },
])('is laid out as Prettier would do it, for a project without that, given %j', async (flags) => {
  const text = moduleText({ statics: ['WError'] }, { isTypeScript: true, ...flags });
  const options = { parser: 'typescript', singleQuote: true, trailingComma: 'es5' };
  expect(text).toBe(await prettier.format(text, options));
});

it('the docs show the least module as it is', () => {
  const page = readFileSync(new URL('../../../docs/reference.md', import.meta.url), 'utf8');
  expect(page).toContain(moduleText(LEAST));
});

/** A module for each part alone. */
describe.each([['TypeScript 3.9', '3.9'], ["today's TypeScript"]])('with %s', (_, version) => {
  const STRICT = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noImplicitReturns: true,
    declaration: true,
  };
  const STRICTER = {
    noImplicitOverride: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    isolatedDeclarations: true,
  };
  const main = `import VError, { WError } from './all';
    declare const console: { log(...values: unknown[]): void };
    export class Sub extends WError { constructor(public id: number) { super(new Error('root'), 'no %d', id); } }
    export class Below extends Sub {}
    export class Passing extends VError { constructor(...args: any[]) { super(...args); } }
    const err: VError.WError = new Below(7);
    const status: number = VError.info(new VError({ info: { status: 404 } } as VError.Options, 'm'))['status'];
    console.log(err instanceof Below, err instanceof Sub, err instanceof VError, String(err), err.cause!.message, status);`;

  it.each([
    { target: 'es5', lib: ['es5'] },
    { target: 'es2020', lib: ['esnext'], useDefineForClassFields: true },
  ])('each part compiles and the classes work, under %j', (options) => {
    const isEs5 = options.target === 'es5';
    const short = { isTypeScript: true, isEs5 };
    const dialect = { ...short, ...FULL, readsInfo: true };
    const style = {
      lacksNodeTypes: true,
      pragmas: isEs5 ? ['/// <reference lib="es2017" />'] : [],
    };
    const flagged = [
      'shortMessages',
      'nativeTypes',
      'untyped',
      'openFields',
      'constructorOpt',
      'fullFormat',
      'inspect',
    ];
    const others = ['rerror', 'zerr', 'errr', 'error'];
    // The codemod serves no old-style subclass in a project that compiles to ES5.
    const extras = EVERYTHING.extras.filter((name) => !isEs5 || name !== 'oldStyle');
    const flags = { ...STRICT, ...(!version && STRICTER), ...options };
    const project = createProject({
      ...Object.fromEntries(
        EACH_PART.map((contents, at) => [`${at}.ts`, moduleText(contents, dialect, style)]),
      ),
      ...Object.fromEntries(
        flagged.map((flag) => [
          `${flag}.ts`,
          moduleText({ statics: ['WError'] }, { ...short, [flag]: true }, style),
        ]),
      ),
      ...Object.fromEntries(
        others.map((name) => [`${name}.ts`, wholeModuleText(name, short, style)]),
      ),
      'all.ts': moduleText({ ...EVERYTHING, extras }, { ...dialect, inspect: true }, style),
      'main.ts': main,
      'tsconfig.json': {
        compilerOptions: { ...flags, module: 'commonjs', types: [], skipLibCheck: true },
      },
    });
    run(project, tsc(version));
    expect(run(project, ['node', 'main.js'])).toBe(
      'true true true Below: no 7; caused by Error: root root 404\n',
    );
  });
});
