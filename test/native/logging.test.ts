// Runs the recipes of docs/logging.md as they are written there.
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { format } from 'node:util';
import { MessageChannel } from 'node:worker_threads';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import * as Sentry from '@sentry/node';
import bunyan from 'bunyan';
import express from 'express';
import Fastify from 'fastify';
import pino from 'pino';
import pinoHttp from 'pino-http';
import * as serializers from 'serialize-error';
import { describe, expect, it, vi } from 'vitest';
import winston from 'winston';
import { loadLocalModule } from '../../packages/cli/test/local-module';
import { load } from '../kit';
import { compile } from '../kit/compile';
import { createProject, REPOSITORY } from '../kit/project';
import { HARD_ERRORS, SECRET } from './hard-errors';
import { sentryEventOf } from './sentry';

const page = readFileSync(new URL('../../docs/logging.md', import.meta.url), 'utf8');
const core = load('@causeway/core');
const modules = { '@causeway/core': core, 'serialize-error': serializers };

const recipe = (heading) =>
  new RegExp(`## ${heading}\\n[^]*?\`\`\`javascript\\n([^]*?)\`\`\``).exec(page)[1];

function runRecipe(heading, given, result = 'undefined') {
  const code = recipe(heading).replace(/^import (.*) from (.*);$/gm, 'const $1 = modules[$2];');
  const scope = { modules, ...given };
  return new Function(...Object.keys(scope), `${code}; return ${result}`)(...Object.values(scope));
}

const withCore = runRecipe('The helper', {}, 'forLog');

runRecipe('Sentry', { Sentry, forLog: withCore });

async function lineOf(write) {
  const destination = new PassThrough();
  await write(destination);
  return JSON.parse((await once(destination, 'data'))[0]).err;
}

const logWith = (heading) => (err, forLog) =>
  lineOf((destination) => runRecipe(heading, { winston, bunyan, forLog, destination, err }));

/** Sends one request to a server on loopback, and gives the response's status. */
async function statusFrom(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { status } = await fetch(`http://127.0.0.1:${server.address().port}`);
  server.close().closeAllConnections();
  return status;
}

const SET_UP = 'Where pino takes a serializer';
const PINO_HOSTS = {
  pino: ({ log }, err) => log.error({ err }),
  'pino-http': ({ middleware }, err) =>
    statusFrom((req, res) => {
      middleware(req, res);
      Object.assign(res, { err, statusCode: 500 }).end();
    }),
  Fastify: ({ app }, err) => app.log.error({ err }),
};

const logWithPino = (heading, host) => (err, forLog) =>
  lineOf((destination) => {
    const serializer = runRecipe(heading, { pino, forLog }, 'serializer');
    const given = { pino, pinoHttp, Fastify, serializer, destination };
    return PINO_HOSTS[host](runRecipe(SET_UP, given, '{ log, middleware, app }'), err);
  });

const LOGGERS = {
  ...Object.fromEntries(Object.keys(PINO_HOSTS).map((host) => [host, logWithPino('pino', host)])),
  winston: logWith('winston'),
  bunyan: logWith('bunyan'),
  JSON: (err, forLog) => JSON.parse(runRecipe('JSON', { forLog, err }, 'text')),
  OpenTelemetry(err, forLog) {
    const span = new BasicTracerProvider().getTracer('test').startSpan('request');
    runRecipe('OpenTelemetry', { span, forLog, err });
    const chain = JSON.parse(span.attributes['exception.chain']);
    expect(span.events[0].attributes['exception.stacktrace']).toBe(chain.stack);
    return chain;
  },
};

async function throughWorker(err) {
  const { port1: port, port2 } = new MessageChannel();
  const [send, receive] = runRecipe('A worker', { port, ...core }, '[send, receive]');
  send(err);
  const [data] = await once(port2, 'message');
  port.close();
  return receive(data);
}

/** What this Express prints, and the `stack` that an older one would. */
async function throughExpress(err, hasRecipe = true) {
  const app = express().set('env', 'production');
  app.use((req, res, next) => next(err));
  if (hasRecipe) runRecipe('Express', { app, ...core });
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const status = await statusFrom(app);
  await vi.waitFor(() => expect(printed).toHaveBeenCalled(), { interval: 1, timeout: 10_000 });
  const [[output]] = printed.mock.calls;
  printed.mockRestore();
  return { status, text: format(output), stack: output.stack };
}

const sentryExtra = async (err) => (await sentryEventOf(err)).extra;

function chainOf(VError) {
  const root = Object.assign(new RangeError('disk full'), { code: 'ENOSPC' });
  const inner = new VError({ cause: root, name: 'WriteError', info: { file: 'a' } }, 'write');
  return Object.assign(new VError({ cause: inner, info: { id: 1 } }, 'save'), { statusCode: 507 });
}

const ROOT = { name: 'RangeError', message: 'disk full', code: 'ENOSPC' };
const CHAIN = {
  name: 'VError',
  statusCode: 507,
  info: { id: 1, file: 'a' },
  cause: { name: 'WriteError', message: 'write', info: { file: 'a' }, cause: ROOT },
};
const local = loadLocalModule();

describe.each([
  ['the original', load('verror')],
  ['the shim', load('verror-compat')],
  ['/native', load('verror-compat/native')],
  ['the local class', local],
])('every link of a chain from %s survives', (_, VError) => {
  it.each(Object.keys(LOGGERS))('%s', async (logger) => {
    expect(await LOGGERS[logger](chainOf(VError), withCore)).toMatchObject({
      ...CHAIN,
      message: 'save: write: disk full',
      stack: expect.stringMatching(/^VError: save[^]*WriteError: write[^]*RangeError: disk full/),
      ...(logger in PINO_HOSTS && { type: 'VError' }),
    });
  });

  it('a worker', async () => {
    const err = await throughWorker(chainOf(VError));
    expect(serializers.serializeError(err)).toMatchObject(CHAIN);
    expect(err.cause.cause).toBeInstanceOf(RangeError);
  });

  it('Express', async () => {
    const { status, text, stack } = await throughExpress(chainOf(VError));
    expect(status).toBe(507);
    for (const printed of [text, stack])
      expect(printed.match(/\w+Error(?=\]?: )/g)).toEqual(['VError', 'WriteError', 'RangeError']);
  });

  it('Sentry', async () => {
    expect(await sentryExtra(chainOf(VError))).toEqual({ info: CHAIN.info });
  });
});

describe.each(Object.entries(HARD_ERRORS))('%s', (_, [create, shown]) => {
  const outputs = {
    ...LOGGERS,
    'a worker': async (err) => serializers.serializeError(await throughWorker(err)),
    Express: throughExpress,
  };

  it.each(Object.keys(outputs))('shows in %s, without its secret', async (name) => {
    const text = JSON.stringify(await outputs[name](create(), withCore));
    expect(shown.filter((part) => !text.includes(part))).toEqual([]);
    expect(text.replace(/:\d+/g, '')).not.toContain(SECRET);
  });

  it('gives Sentry no secret', async () => {
    expect(JSON.stringify(await sentryExtra(create()))).not.toContain(SECRET);
  });
});

const leavesOf = (value) =>
  value && typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [String(value)];

it.each(
  Object.entries({
    pino: (err, stream) => pino({}, stream).error({ err }),
    bunyan: (err, stream) =>
      bunyan
        .createLogger({ name: 'app', stream, serializers: bunyan.stdSerializers })
        .error({ err }),
    winston: (err, stream) =>
      winston
        .createLogger({ transports: [new winston.transports.Stream({ stream })] })
        .error('m', { err }),
  }),
)('the recipe for %s logs all that it showed of a legacy VError', async (logger, logLegacy) => {
  const err = chainOf(load('verror'));
  const before = await lineOf((stream) => logLegacy(err, stream));
  const after = leavesOf(await LOGGERS[logger](err, withCore)).join('\n');
  const lines = leavesOf(before).flatMap((leaf) => leaf.replace(/caused by: /gi, '').split('\n'));
  // pino joins the messages of a chain that quotes them already.
  const parts = lines.flatMap((line) => line.split(': '));
  expect(parts.filter((part) => !after.includes(part))).toEqual([]);
});

describe.each(Object.keys(LOGGERS))('without core, %s', (logger) => {
  const forLog = runRecipe('Without core', {}, 'forLog');

  it('logs every link of the local class', async () => {
    expect(await LOGGERS[logger](chainOf(local), forLog)).toMatchObject({
      message: 'save: write: disk full',
      jse_info: { id: 1 },
      cause: { name: 'WriteError', jse_info: { file: 'a' }, cause: ROOT },
    });
  });

  const { 'a SuppressedError': _, 'an edited message': __, ...handled } = HARD_ERRORS;
  it.each(Object.entries(handled))('logs %s', async (_, [create, shown]) => {
    const text = JSON.stringify(await LOGGERS[logger](create(), forLog));
    expect(shown.filter((part) => !text.includes(part))).toEqual([]);
    expect(text.replace(/:\d+/g, '')).not.toContain(SECRET);
  });
});

describe.each([
  ['/native', load('verror-compat/native')],
  ['the local class', local],
])('a chain from %s', (_, VError) => {
  it.each(Object.keys(PINO_HOSTS))('is logged by errWithCause under %s', async (host) => {
    expect(await logWithPino('pino without the helper', host)(chainOf(VError))).toMatchObject({
      type: 'VError',
      message: 'save: write: disk full',
      cause: { message: 'write: disk full', cause: { message: 'disk full', code: 'ENOSPC' } },
    });
  });

  it("loses its causes' fields to pino's default serializer, and repeats their messages", () => {
    const [before, after] = [load('verror'), VError].map((Class) =>
      pino.stdSerializers.err(chainOf(Class)),
    );
    expect([before, after].map((data) => JSON.stringify(data).includes('ENOSPC'))).toEqual([
      true,
      false,
    ]);
    expect(after.message).toBe(`${before.message}: write: disk full: disk full`);
  });

  it('shows its causes in Express with no recipe', async () => {
    expect((await throughExpress(chainOf(VError), false)).text).toContain('RangeError: disk full');
  });
});

it.each(['a list with no message', 'a SuppressedError'])(
  'Express prints each error of %s once',
  async (name) => {
    const [create, shown] = HARD_ERRORS[name];
    const { text } = await throughExpress(create().cause);
    expect(shown.map((part) => text.split(part).length - 1)).toEqual([1, 1]);
  },
);

describe.each(['pino', 'pino without the helper'])('the serializer under "%s"', (heading) => {
  it.each(Object.keys(PINO_HOSTS))(
    'takes an error with a `raw` of its own under %s',
    async (host) => {
      const err = Object.assign(new Error('declined'), { raw: { message: 'other' } });
      expect(await logWithPino(heading, host)(err, withCore)).toMatchObject({
        message: 'declined',
      });
    },
  );

  it('type-checks for pino, pino-http and Fastify', () => {
    const code = ['The helper', heading, SET_UP].map(recipe).join('');
    const project = createProject({
      'src/log.mts': `import Fastify from 'fastify';
        import pino from 'pino';
        import { pinoHttp } from 'pino-http';
        const destination = process.stdout;
        ${code.replace(/^(function \w+\(\w+)/gm, '$1: unknown')}`,
    });
    symlinkSync(join(REPOSITORY, 'node_modules'), join(project, 'node_modules'));
    expect(compile(project, 'src', { module: 'nodenext' })).toEqual({
      [join('src', 'log.mts')]: [],
    });
  });
});

it("pino-http ignores its logger's serializer", async () => {
  const line = await lineOf((destination) => {
    const logger = pino({ serializers: { err: () => 'mine' } }, destination);
    return PINO_HOSTS['pino-http']({ middleware: pinoHttp({ logger }) }, new Error('m'));
  });
  expect(line).toMatchObject({ message: 'm' });
});
