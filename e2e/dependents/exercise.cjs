// Makes each dependent fail in its own way, and prints what a user of it would see.
const { once } = require('node:events');
const net = require('node:net');
const { promisify } = require('node:util');

// A method on verror's errors, and a property once their package has migrated.
const read = (err, key) => (typeof err[key] === 'function' ? err[key]() : err[key]);

function attempt(title, action) {
  try {
    console.log(title, action());
  } catch (err) {
    console.log(title, 'threw', err.message);
  }
}

async function main() {
  const vasync = require('vasync');
  const fail = (text) => (done) => done(new Error(text));
  await promisify(vasync.parallel)({ funcs: [fail('a'), fail('b')] }).catch((err) => {
    const members = read(err, 'errors').map((member) => member.message);
    console.log('vasync', err.message, members);
  });
  attempt('vasync', () => {
    const queue = vasync.queue(() => {}, 1);
    queue.close();
    queue.push(1);
  });
  attempt('vasync', () => vasync.barrier().done('never started'));

  const problem = require('jsprim').validateJsonObject(
    { properties: { n: { type: 'integer' } } },
    { n: 'x' },
  );
  console.log('jsprim', problem.message, problem.jsv_details.property);

  const usage = new (require('cmdln').UsageError)(new Error('root'), 'bad flag');
  console.log('cmdln', String(usage), usage.code, read(usage, 'cause').message);

  const server = require('ldapjs').createServer();
  await promisify(server.listen.bind(server))(0, '127.0.0.1');
  const client = net.connect(server.port, '127.0.0.1').on('error', () => {});
  client.end(Buffer.from('3003020101', 'hex'));
  const [parserError] = await once(server, 'error');
  console.log('ldapjs', parserError.message.replace(/:\d+/, ''));
  client.destroy();
  server.close();

  const restify = require('restify-errors');
  const reply = new restify.NotFoundError(new Error('root'), 'no %s', 'item');
  console.log(
    'restify-errors',
    JSON.stringify(reply),
    restify.bunyanSerializer(reply).stack.includes('Caused by'),
  );

  const preconditions = require('preconditions');
  attempt('preconditions', () =>
    preconditions.errr().shouldBeString(1, 'no %s', ['text']).debug({ a: 1 }).test(),
  );

  const validate = require('muxrpc-validation')();
  attempt('muxrpc-validation', () => validate.sync(() => 'called', 'string')(1));
  attempt('muxrpc-validation', () => validate.sync(() => 'called', 'string')());
}

main();
