const VError = require('verror');
const { loadOrder } = require('../db/orders');

exports.checkOut = function checkOut(id) {
  try {
    return loadOrder(id);
  } catch (err) {
    throw new VError(err, 'check out');
  }
};
