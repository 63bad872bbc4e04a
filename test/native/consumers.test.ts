import { once } from 'node:events';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import bunyan from 'bunyan';
import pino from 'pino';
import { serializeError } from 'serialize-error';
import { describe, expect, it } from 'vitest';
import { load } from '../kit';
import { WRAPPERS } from './samples';
import { sentryEventOf } from './sentry';

const { fullStack, toNative } = load('@causeway/core');
const ROOT = 'the root cause';

function logged(createLogger, err) {
  let output = '';
  createLogger({ write: (line) => (output += line) }).error({ err }, 'failed');
  return output;
}

// A plain error in the middle, so that no legacy message quotes the root.
const below = () => new Error('middle', { cause: new RangeError(ROOT) });

const CHAINS = [
  ...Object.entries(WRAPPERS).map(([title, [name, wrap]]) => [
    `${title} from /native`,
    () => wrap(load(`${name}-compat/native`), below()),
  ]),
  ['toNative of the original verror', () => toNative(new (load('verror'))(below(), 'outer'))],
];

describe.each(CHAINS)('the root cause of %s shows in', (_, create) => {
  it('util.inspect', () => {
    expect(inspect(create())).toContain(ROOT);
  });

  it('pino', () => {
    expect(logged((stream) => pino({}, stream), create())).toContain(ROOT);
  });

  it('bunyan, with the recipe', () => {
    const serializers = {
      err: (err) => ({ ...bunyan.stdSerializers.err(err), stack: fullStack(err) }),
    };
    expect(
      logged((stream) => bunyan.createLogger({ name: 'app', stream, serializers }), create()),
    ).toContain(ROOT);
  });

  it('Sentry', async () => {
    const event = await sentryEventOf(create());
    expect(event.exception.values.map(({ value }) => value)).toContain(ROOT);
  });

  it('serialize-error', () => {
    expect(JSON.stringify(serializeError(toNative(create())))).toContain(ROOT);
    expect(JSON.stringify(serializeError(create(), { useToJSON: false }))).toContain(ROOT);
  });
});

it.each(Object.entries(WRAPPERS))(
  '%s keeps its root cause out of a worker thread',
  async (_, [name, wrap]) => {
    const worker = new Worker(
      `const library = require(${JSON.stringify(load.resolve(`${name}-compat/native`))});
     const below = new Error('middle', { cause: new RangeError('${ROOT}') });
     require('node:worker_threads').parentPort.postMessage((${wrap})(library, below));`,
      { eval: true },
    );
    const [err] = await once(worker, 'message');
    expect(err.cause.cause.message).toBe(ROOT);
  },
);
