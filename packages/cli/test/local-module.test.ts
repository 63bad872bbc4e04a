// The module that `--to local` writes, apart from any project.
import fc from 'fast-check';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../../../test/kit';
import { createProject, run, tsc } from '../../../test/kit/project';
import { moduleText } from '../src/local-module/text';
import { EVERYTHING, JAVASCRIPT, loadLocalModule } from './local-module';

const local = loadLocalModule();
const [native, legacy] = [load('verror-compat/native'), load('verror')];

const root = new TypeError('root');
const piece = fc.constantFrom(
  ...'%s %d %f %x %j %r %% % %5s %-5s %05d %+d %+5f %2j %ld %.2f %i %#x %20d %2f %-% 1 a'.split(
    ' ',
  ),
  ' ',
  '% f',
);
const format = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const value = fc.constantFrom(
  'a',
  '%s',
  '',
  0,
  -3,
  2.5,
  255,
  7n,
  null,
  undefined,
  { a: { b: { c: [1] } } },
  root,
  Symbol('s'),
  Object.create(null),
);
const info = fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), fc.nat(9));
const call = fc.record({
  kind: fc.constantFrom('VError', 'WError', 'SError', 'MultiError', 'built-in', 'legacy'),
  first: fc.constantFrom('none', 'cause', 'options'),
  options: fc.record(
    {
      name: fc.constantFrom('A', 'B', ''),
      info,
      strict: fc.boolean(),
      skipCauseMessage: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
  rest: fc.oneof(
    fc.constant([]),
    fc.tuple(format, fc.array(value, { maxLength: 3 })).map(([text, values]) => [text, ...values]),
  ),
  style: fc.constantFrom('new', 'subclass', 'old-style'),
});

function make(library, { kind, first, options, rest, style }, cause) {
  if (kind === 'built-in') return new Error('m', { cause });
  if (kind === 'legacy')
    return new (load('verror-compat').WError)(
      { info: options.info, cause: cause instanceof Error ? cause : null },
      'm',
    );
  const lead = { none: [], cause: [cause], options: [{ ...options, cause }] }[first];
  const args = kind === 'MultiError' ? [[cause, root]] : [...lead, ...rest];
  const Class = library[kind];
  if (style === 'new') return new Class(...args);
  if (style === 'subclass') return new (class Sub extends Class {})(...args);
  function Old() {
    Class.apply(this, args);
  }
  load('node:util').inherits(Old, Class);
  return new Old();
}

it('answers as /native does, on generated calls and chains', () => {
  const answers = (library, innermost, calls) => {
    const { VError } = library;
    const made = [innermost, root];
    return calls.map((given, at) => {
      const err = make(library, given, at === 0 ? innermost : made.at(-1));
      const [header] = err.stack.split('\n    at ');
      made.push(Object.defineProperty(err, 'stack', { value: `stack ${at}` }));
      const members = [];
      VError.errorForEach(err, (member) => members.push(made.indexOf(member)));
      return {
        texts: [
          err.name,
          err.message,
          err.jse_shortmsg,
          String(err),
          header,
          VError.fullStack(err),
        ],
        cause: [made.indexOf(err.cause), Object.getOwnPropertyDescriptor(err, 'cause')?.enumerable],
        classes: ['VError', 'SError', 'WError', 'MultiError'].map(
          (name) => err instanceof library[name],
        ),
        helpers: [
          VError.hasCause(err),
          made.indexOf(VError.cause(err)),
          VError.hasCauseWithName(err, 'B'),
        ],
        found: ['A', 'VError', 'WError', 'Error'].map((name) =>
          made.indexOf(VError.findCauseByName(err, name)),
        ),
        info: Object.entries(VError.info(err)),
        members,
      };
    });
  };
  const innermost = fc.constantFrom(root, new Error(''), null, undefined, 0, 7);
  const property = fc.property(
    innermost,
    fc.array(call, { minLength: 1, maxLength: 4 }),
    (...given) => {
      expect(answers(local, ...given)).toEqual(answers(native, ...given));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 2000 });
});

it('answers as /native does on lists, loops and causes that are no errors', () => {
  const errors = [new TypeError('a'), new RangeError('b')];
  const loop = new Error('loop');
  loop.cause = loop;
  const answers = ({ VError, MultiError }) => {
    const multi = VError.errorFromList(errors);
    const visited = [];
    for (const err of [multi, new AggregateError(errors), new legacy.MultiError(errors)])
      VError.errorForEach(err, (member) => visited.push(member));
    return [
      [multi.name, multi.message, multi.errors, multi.cause, visited],
      [VError.errorFromList([]), VError.errorFromList([loop]), new MultiError([loop]).message],
      [VError.findCauseByName(loop, 'A'), VError.info(undefined), VError.cause(null)],
      ['text', { id: 7 }, { message: 'like' }].map((cause) => new VError({ cause }, 'm').message),
      new VError('%r', new VError(root, 'm')).message.replace(/\n {4}at .*/g, ''),
    ];
  };
  expect(answers(local)).toEqual(answers(native));
});

it('needs no printf for a format without values', () => {
  const { VError } = loadLocalModule({ parts: [], exports: ['VError'], tested: [] });
  const property = fc.property(format, (text) => {
    expect(new VError(root, text).message).toBe(new native(root, text).message);
  });
  fc.assert(property, { seed: SEED, numRuns: 500 });
});

it('shows JSON, a spread and pino what verror did', () => {
  const shown = ({ VError, MultiError }) => {
    const inner = new VError(
      { name: 'Inner', info: { id: 7 }, cause: Object.assign(new Error('io'), { code: 'EIO' }) },
      'in',
    );
    return [new VError(inner, 'out %s', 'er'), new MultiError([inner])].map((err) => {
      const { message, stack, aggregateErrors, ...logged } = pino.stdSerializers.err(err);
      const withoutTexts = (key, field) =>
        key === 'stack' || key === 'message' ? undefined : field;
      expect(message).toContain(err.message);
      return [
        JSON.stringify({ err }),
        JSON.stringify({ ...err }),
        JSON.stringify(logged, withoutTexts),
      ];
    });
  };
  expect(shown(local)).toEqual(shown(legacy));
  expect(shown(local)[0].filter((text) => text.includes('EIO'))).toHaveLength(3);
});

it("is read by verror's own helpers, and leaves a subclass's getter alone", () => {
  class Named extends local.VError {
    get name() {
      return 'Fixed';
    }
  }
  const err = new Named({ name: 'Other', cause: root, info: { a: 1 } }, 'm');
  expect([err.name, legacy.cause(err), legacy.info(err)]).toEqual(['Fixed', root, { a: 1 }]);
});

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
  };
  const style = { ...JAVASCRIPT, isTypeScript: true, isEsModule: true, lacksNodeTypes: true };
  const alone = (key) =>
    EVERYTHING[key].map((name) => ({
      parts: [],
      exports: ['VError'],
      tested: [],
      [key]: [name, key === 'parts' ? 'printf' : 'VError'],
    }));
  const files = Object.fromEntries([
    // The codemod writes no `applyClass` for ES5.
    [
      'all.ts',
      moduleText(
        { ...EVERYTHING, parts: EVERYTHING.parts.filter((name) => name !== 'applyClass') },
        style,
      ),
    ],
    ...[...alone('parts'), ...alone('exports')].map((contents, at) => [
      `${at}.ts`,
      moduleText({ ...contents, exports: [...contents.exports, 'VError'] }, style),
    ]),
    [
      'main.ts',
      `import VError, { WError } from './all';
      declare const console: { log(...values: unknown[]): void };
      export class Sub extends WError { constructor(public id: number) { super(new Error('root'), 'no %d', id); } }
      export class Below extends Sub {}
      const err: VError.WError = new Below(7);
      const status: number = VError.info(new VError({ info: { status: 404 } } as VError.Options))['status'];
      console.log(err instanceof Below, err instanceof Sub, err instanceof VError, String(err), err.cause!.message, status);`,
    ],
  ]);

  it.each([
    { target: 'es5', lib: ['es5'] },
    { target: 'es2020', lib: ['esnext'], useDefineForClassFields: true },
  ])('each part compiles and the classes work, under %j', (options) => {
    const flags = { ...STRICT, ...(!version && STRICTER), ...options };
    const project = createProject({
      ...files,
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

it('has no `any`, and its JavaScript is ES2015 with nothing unused', () => {
  expect(
    moduleText(EVERYTHING, { ...JAVASCRIPT, isTypeScript: true, isEsModule: true }),
  ).not.toMatch(/\bany\b(?! `lib`)/);
  const { Linter } = load('eslint');
  const config = {
    languageOptions: { ecmaVersion: 2015, sourceType: 'commonjs' },
    rules: {
      ...load('@eslint/js').configs.recommended.rules,
      'no-use-before-define': [2, 'nofunc'],
      'max-len': [2, 80],
    },
  };
  const variants = [
    EVERYTHING,
    ...EVERYTHING.parts.map((name) => ({
      parts: [name, 'printf'],
      exports: ['default'],
      tested: [],
    })),
  ];
  for (const contents of variants)
    expect(new Linter().verify(moduleText(contents, JAVASCRIPT), config)).toEqual([]);
});
