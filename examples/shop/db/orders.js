const VError = require('verror');

exports.loadOrder = function loadOrder(id) {
  const cause = new Error('connection refused');
  throw new VError({ cause, info: { id } }, 'load order %d', id);
};
