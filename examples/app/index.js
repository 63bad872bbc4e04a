'use strict';

const httpErrors = require('restify-errors');
const vasync = require('vasync');
const VError = require('verror');
const { loadItem } = require('./store');

function respond(err) {
  const isInvalid = VError.hasCauseWithName(err, 'InvalidItem');
  const Reply = isInvalid ? httpErrors.UnprocessableEntityError : httpErrors.NotFoundError;
  const reply = new Reply(err, 'the item is not available');
  console.log(`- ${err.message}`);
  console.log(`  cause: ${err.cause().name}, info: ${JSON.stringify(VError.info(err))}`);
  console.log(`  reply: ${reply.statusCode} ${reply.body.code}, ${reply.message}`);
}

// One at a time, so that the errors always come in the same order.
const queue = vasync.queue(loadItem, 1);
const load = (id, done) => queue.push(id, done);

vasync.forEachParallel({ inputs: ['bolt', 'nut', 'washer'], func: load }, (err, results) => {
  console.log(`Loaded ${results.successes.map((item) => item.name)}; ${err.message}`);
  for (const { err: failure } of results.operations) if (failure) respond(failure);
});
