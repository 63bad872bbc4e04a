// What programs do with the entries that have no original: /native and core. Each case gets `load`.
import { WRAPPERS } from '../../test/native/samples';

const LIBRARIES = [...new Set(Object.values(WRAPPERS).map(([name]) => name))];
const READERS = ['causeOf', 'chain', 'rootCause', 'fullMessage', 'fullStack', 'infoOf', 'toNative'];

const CAUSES = {
  'an Error': () => Object.assign(new TypeError('root'), { code: 'E_ROOT' }),
  'an Error without a message': () => new Error(),
  'a chain': () => new Error('outer', { cause: new RangeError('inner') }),
  'a list': () => new AggregateError([new Error('a'), new Error('b')], 'both'),
  'a legacy VError': (load) => new (load('verror'))({ info: { id: 7 }, name: 'Inner' }, 'legacy'),
  'an RError without a message': (load) => new (load('rerror'))('TIMEOUT'),
  'a text': () => 'text',
  'a number': () => 7,
  data: () => ({ id: 7 }),
  false: () => false,
  null: () => null,
};

const withoutFrames = (text) => text.replace(/\n[ \t]*at .*/g, '');

/** A value as a program would tell it from another. */
function gist(value, depth = 3) {
  if (typeof value === 'string') return withoutFrames(value);
  if (typeof value !== 'object' || value === null)
    return typeof value === 'function' ? 'a function' : String(value);
  if (depth === 0) return '...';
  if (Array.isArray(value)) return value.map((item) => gist(item, depth - 1));
  const keys =
    value instanceof Error ? ['name', 'message', 'cause', 'code', 'errors'] : Object.keys(value);
  return Object.fromEntries(keys.map((key) => [key, gist(value[key], depth - 1)]));
}

const ASPECTS = {
  fields: (err) => err,
  keys: (err) => Object.keys(err).sort(),
  stack: (err) => err.stack,
  text: (err) => String(err),
};

const HELPERS = {
  verror: (V, err) => [
    V.info(err),
    V.fullStack(err),
    V.cause(err),
    V.hasCause(err),
    V.findCauseByName(err, 'TypeError'),
    err.info,
    err.shortMessage,
  ],
  rerror: (_, err) => [err.why, err.chain.length, err.hasCause('TypeError')],
  errr: (_, err) => [err.getAllDebugParams(), err.get('id')],
  error: (error, err) => [
    error.fullStack(err),
    error.getInfo(err),
    error.findCauseByName(err, 'TypeError'),
    err.type,
  ],
  cannot: (_, err) => [err.reason, err.code, err.subject],
};

const cases = {};
for (const [kind, [name, wrap]] of Object.entries(WRAPPERS)) {
  for (const [title, causeOf] of Object.entries(CAUSES)) {
    const made = (load) => wrap(load(`${name}/native`), causeOf(load));
    for (const [aspect, look] of Object.entries(ASPECTS))
      cases[`${kind} around ${title}: ${aspect}`] = (load) => look(made(load));
    cases[`${kind} around ${title}: helpers`] = (load) =>
      HELPERS[name]?.(load(`${name}/native`), made(load));
    for (const reader of READERS)
      cases[`${kind} around ${title}: ${reader}`] = (load) =>
        load('@causeway/core')[reader](made(load));
  }
}
for (const [title, causeOf] of Object.entries(CAUSES)) {
  for (const reader of READERS)
    cases[`${title}: ${reader}`] = (load) => load('@causeway/core')[reader](causeOf(load));
  cases[`${title}: findCause`] = (load) =>
    load('@causeway/core').findCause(causeOf(load), RangeError);
}
for (const format of ['%s and %d', '100% of %s', '%5s|%-5d|%j', 'a%20b %s', '%%s %.2f'])
  cases[`the format ${format}`] = (load) =>
    new (load('verror/native'))(format, 'a', 2.5, { b: 1 }).message;
cases['a last argument with a cause'] = (load) =>
  new (load('verror/native'))('wrap', { cause: 'why' });

const EDITS = {
  masked: (err) => (err.message = err.message.replace(/\d/g, '*')),
  'given a prefix': (err) => (err.message = `job: ${err.message}`),
  'cut to its ending': (err) => (err.message = '41'),
  'kept over a masked cause': (err) => (err.cause.message = 'card **'),
};
for (const [title, edit] of Object.entries(EDITS)) {
  for (const reader of ['fullMessage', 'fullStack'])
    cases[`a message that is ${title}: ${reader}`] = (load) => {
      const err = new (load('verror/native'))(new Error('card 41'), 'pay');
      void err.stack;
      edit(err);
      return load('@causeway/core')[reader](err);
    };
}

/** The outcome of each case, and a line for each export and its `length`. */
export function observe(load) {
  const outcomes = Object.entries(cases).map(([title, run]) => {
    try {
      return [title, gist(run(load))];
    } catch {
      // A program can't rely on a crash, so a later release may answer.
      return [title, undefined];
    }
  });
  const entries = [
    ...LIBRARIES.map((name) => `${name}/native`),
    '@causeway/core',
    '@causeway/core/internal',
  ];
  const exported = entries.flatMap((entry) =>
    Object.entries({ '': load(entry), ...load(entry) }).flatMap(([key, value]) => [
      [`${entry} ${key}: type`, typeof value],
      ...(entry.endsWith('/native') ? [[`${entry} ${key}: length`, value.length]] : []),
    ]),
  );
  return Object.fromEntries([...outcomes, ...exported]);
}
