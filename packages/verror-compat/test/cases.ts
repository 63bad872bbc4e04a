import { whileReplaced } from '../../../test/kit/replace';

const inner = () => new Error('inner');

function inherits(child, parent) {
  Object.setPrototypeOf(child.prototype, parent.prototype);
  return child;
}

function threeLinks(VError) {
  const root = Object.assign(new TypeError('root'), { code: 'E_ROOT' });
  const middle = new VError.WError({ cause: root, name: 'Middle', info: { a: 1, b: 1 } }, 'middle');
  return new VError({ cause: middle, info: { b: 2 } }, 'outer');
}

const PRINTF = [
  ['plain'],
  ['%s and %s', 'a', 'b', 'unused'],
  ['100%% of %d', 2.9],
  ['abc%20def'],
  ['disk 100% full'],
  ['disk 100% full', 1],
  ['50%! of %s', 'x', 'y'],
  ['5%, 10%% ok'],
  ['ends with %'],
  ['%05d|%-05d|%+5d|%+d', -3, 3, 3, 0],
  ['%5s|%-5s|%05s', 'a', 'b', 'c'],
  ['%x %4x %f %ld %zd', 255, 10, 1.5, 1, 2],
  ['%j', { a: [1, 'two'] }],
  ['%1j', { a: { b: { c: 1 } } }],
  ['%s %d %j', null, undefined, null],
  ['%.2f', 1],
  ['%i', 1],
  ["%'d", 1],
  ['%r', 'text'],
];

const OPTIONS = [
  null,
  [],
  { name: 'Named' },
  { name: 7 },
  { name: '' },
  { cause: null },
  { cause: 'text' },
  { info: { a: 1 } },
  { info: 'ab' },
  { strict: true },
];

const constructorCases = ['VError', 'SError', 'WError'].flatMap((name) =>
  Object.entries({
    'no arguments': (Class) => new Class(),
    'a cause alone': (Class) => new Class(inner()),
    'a cause and a format': (Class) => new Class(inner(), 'read %s', 'file'),
    'no new': (Class) => Class(inner(), 'called'),
    'undefined first': (Class) => new Class(undefined, 'm'),
    'a number first': (Class) => new Class(5),
    'a format that is no string': (Class) => new Class(inner(), 5),
    'a null format': (Class) => new Class(inner(), null),
    'inherited options': (Class) => new Class(Object.create({ name: 'Inherited' }), 'm'),
    'hidden options': (Class) => new Class(Object.defineProperty({}, 'name', { value: 'No' }), 'm'),
    skipCauseMessage: (Class) => new Class({ cause: inner(), skipCauseMessage: true }, 'm'),
    constructorOpt: (Class) => {
      const factory = () => new Class({ constructorOpt: factory }, 'm');
      return factory();
    },
    'a subclass whose fields are getters': (Class) => {
      class Sub extends Class {}
      for (const key of ['message', 'jse_shortmsg', 'jse_cause', 'jse_info']) {
        Object.defineProperty(Sub.prototype, key, { get: () => key });
      }
      return new Sub({ cause: inner(), info: { a: 1 } }, 'm');
    },
    'a class subclass': (Class) => new (class Sub extends Class {})(inner(), 'm'),
    'an old-style subclass that ignores the result': (Class) => {
      const Sub = inherits(function Sub(this: object) {
        Class.call(this, inner(), 'm');
      }, Class);
      return new Sub();
    },
    ...Object.fromEntries(
      PRINTF.map((args) => [JSON.stringify(args), (Class) => new Class(...args)]),
    ),
    ...Object.fromEntries(
      OPTIONS.map((options) => [
        JSON.stringify(options),
        (Class) => new Class(options, '%s', null),
      ]),
    ),
  }).map(([title, run]) => [`${name}: ${title}`, (VError) => run(VError[name])]),
);

const helperCases = ['cause', 'info', 'fullStack'].flatMap((name) => [
  [`${name} of a chain`, (VError) => VError[name](threeLinks(VError))],
  [`${name} stops at a native cause`, (VError) => VError[name](new Error('a', { cause: 'b' }))],
  [`${name} of a string`, (VError) => VError[name]('text')],
  [
    `${name} replaced by a wrapper`,
    (VError) => {
      const wrap = (before) => (err) =>
        ({ cause: null, info: { ...before(err), [err.name]: 1 }, fullStack: `<${before(err)}>` })[
          name
        ];
      const err = threeLinks(VError);
      return whileReplaced(VError, name, wrap, () => [VError.info(err), VError.fullStack(err)]);
    },
  ],
]);

export const cases = {
  'the exports': (VError) => VError,
  ...Object.fromEntries([...constructorCases, ...helperCases]),

  '%r follows cause()': (VError) => new VError('%r', threeLinks(VError)),
  'fullStack of an error with no stack': (VError) =>
    VError.fullStack(Object.create(Error.prototype)),
  findCauseByName: (VError) =>
    ['VError', 'Middle', 'TypeError', 'Absent'].map((name) => [
      VError.findCauseByName(threeLinks(VError), name),
      VError.hasCauseWithName(threeLinks(VError), name),
    ]),
  'findCauseByName with no name': (VError) => VError.findCauseByName(inner(), ''),
  'findCauseByName with a number': (VError) => VError.findCauseByName(inner(), 1),
  "WError's cause() sets": (VError) => {
    const err = new VError.WError('m');
    return [err.cause(), err.cause('ignored'), err.cause(inner()), err];
  },
  'WError in a WError': (VError) => new VError.WError(new VError.WError(inner(), 'b'), 'a'),
  'MultiError of one and of two': (VError) => [
    new VError.MultiError([inner()]),
    new VError.MultiError([inner(), inner()]).errors(),
  ],
  'MultiError of none': (VError) => new VError.MultiError([]),
  'MultiError of no list': (VError) => new VError.MultiError('text'),
  'MultiError of no error': (VError) => new VError.MultiError(['text']),
  errorFromList: (VError) =>
    [[], [inner()], [inner(), inner()]].map((list) => VError.errorFromList(list)),
  'errorFromList of no list': (VError) => VError.errorFromList(inner()),
  'errorFromList of a string': (VError) => VError.errorFromList(['text']),
  'errorFromList with a hole': (VError) => VError.errorFromList(new Array(1)),
  'errorFromList of an object': (VError) => VError.errorFromList([{}]),
  errorForEach: (VError) => {
    const calls = [];
    const record = (...args) => calls.push(args);
    const multi = new VError.MultiError([inner(), inner()]);
    return [VError.errorForEach(multi, record), VError.errorForEach(inner(), record), calls];
  },
  'errorForEach skips a hole': (VError) => {
    const calls = [];
    const list = Object.assign([inner()], { 2: inner() });
    VError.errorForEach(new VError.MultiError(list), (member) => calls.push(member));
    return calls;
  },
  'constructorOpt: VError, in each class': (VError) =>
    [VError, VError.SError, VError.WError].map((Class) => new Class({ constructorOpt: VError })),
  "a frozen WError's cause() sets nothing": (VError) =>
    Object.freeze(new VError.WError('m')).cause(inner()),
  '%j of a Map, a Set, a RegExp and a Date': (VError) =>
    new VError('%j %j', { m: new Map([['a', 1]]), r: /x/ }, [new Set([1]), new Date(0)]),
  'errorForEach with no function': (VError) => VError.errorForEach(inner()),

  'cueball: a name set first heads the stack': (VError) => {
    const Sub = inherits(function Sub(this: Error) {
      this.name = 'ClaimTimeoutError';
      VError.call(this, { constructorOpt: Sub }, 'timed out');
    }, VError);
    return new Sub();
  },
  'relaynet: a getter-only name ignores the write': (VError) => {
    class Sub extends VError {
      get name() {
        return 'Fixed';
      }
    }
    return new Sub({ name: 'Other' }, 'm');
  },
  'dmg-license: stack as an accessor, and an overridden static': (VError) => {
    class Sub extends VError {
      static errorFromList = (errors) => errors.length;
      constructor(...args) {
        super(...args);
        const own = this.stack;
        Object.defineProperty(this, 'stack', { get: () => `pretty ${own}` });
      }
    }
    const err = new Sub(inner(), 'm');
    return [err, Sub.fullStack(new VError(err, 'outer')), Sub.errorFromList([err])];
  },
  'TypeScript output: no __esModule and no default': (VError) => [
    VError.__esModule,
    VError.default,
  ],
  'fast and cmdln: ase_errors is the list itself': (VError) => {
    const list = [inner()];
    const err = new VError.MultiError(list);
    const isSame = err.ase_errors === list;
    err.ase_errors = [inner(), inner()];
    return [isSame, err.errors()];
  },
  'restify-errors: the caller is on line two, and toString() is sliced': (VError) => {
    const err = new VError.WError(inner(), 'm');
    return [err.stack.split('\n').slice(0, 2).join('\n'), err.toString().slice(err.name.length)];
  },
};
