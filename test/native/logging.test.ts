// Runs the recipes of docs/logging.md as they are written there.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import bunyan from 'bunyan';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { load } from '../kit';

const page = readFileSync(new URL('../../docs/logging.md', import.meta.url), 'utf8');

function runRecipe(heading, scope, result = 'undefined') {
  const [, code] = new RegExp(`## ${heading}\\n[^]*?\`\`\`javascript\\n([^]*?)\`\`\``).exec(page);
  return new Function(...Object.keys(scope), `${code}; return ${result}`)(...Object.values(scope));
}

const root = () => Object.assign(new RangeError('disk full'), { code: 'ENOSPC' });
const ROOT = { name: 'RangeError', message: 'disk full', code: 'ENOSPC' };

function chainOf(VError) {
  const inner = new VError({ cause: root(), name: 'WriteError', info: { file: 'a' } }, 'write');
  return Object.assign(new VError.WError({ cause: inner, info: { id: 1 } }, 'save'), {
    code: 'E_SAVE',
  });
}

const EXPECTED = [
  { name: 'WError', message: 'save', code: 'E_SAVE', info: { id: 1 } },
  { name: 'WriteError', message: 'write', info: { file: 'a' } },
  ROOT,
];

const builtIn = () =>
  EXPECTED.slice(0, 2).reduceRight(
    (cause, link) => Object.assign(new Error(link.message, { cause }), link),
    root(),
  );

describe.each([
  ['/native', 'The helper', () => chainOf(load('verror-compat/native'))],
  ['the default entry', 'The helper', () => chainOf(load('verror-compat'))],
  ['built-in errors', 'Without core', builtIn],
])('every link of a chain from %s survives', (_, helper, create) => {
  const linksOf = runRecipe(helper, { require: load }, 'linksOf');

  it.each(['pino', 'winston', 'bunyan'])('%s', async (logger) => {
    const destination = new PassThrough();
    runRecipe(logger, { pino, winston, bunyan, linksOf, destination, err: create() });
    const [line] = await once(destination, 'data');
    expect(JSON.parse(line).err).toMatchObject(EXPECTED);
  });

  it('OpenTelemetry', () => {
    const span = new BasicTracerProvider().getTracer('test').startSpan('request');
    runRecipe('OpenTelemetry', { span, linksOf, err: create() });
    expect(span.events[0].attributes['exception.message']).toBe('save');
    expect(JSON.parse(span.attributes['exception.chain'])).toMatchObject(EXPECTED);
  });

  it('postMessage', async () => {
    const { port1: port, port2 } = new MessageChannel();
    const errorOf = runRecipe('A worker', { port, linksOf, err: create() }, 'errorOf');
    const err = errorOf((await once(port2, 'message'))[0]);
    port.close();
    expect(
      [err, err.cause, err.cause.cause].map((link) => ({ ...link, message: link.message })),
    ).toMatchObject(EXPECTED);
  });
});

it("pino's errWithCause keeps the code and the info of /native", () => {
  expect(pino.stdSerializers.errWithCause(chainOf(load('verror-compat/native')))).toMatchObject({
    type: 'WError',
    cause: { name: 'WriteError', jse_info: { file: 'a' }, cause: { code: 'ENOSPC' } },
  });
});
