// A Sentry client that sends nothing.
import * as Sentry from '@sentry/node';
import { afterAll } from 'vitest';

const envelopes = [];
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  defaultIntegrations: [Sentry.linkedErrorsIntegration()],
  transport: () => ({
    send: async (envelope) => (envelopes.push(envelope), {}),
    flush: async () => true,
  }),
});
afterAll(() => Sentry.close());

export async function sentryEventOf(err) {
  Sentry.captureException(err);
  await Sentry.flush();
  const [, [[, event]]] = envelopes.pop();
  return event;
}
