const { checkOut } = require('./web/checkout');

function rootOf(err) {
  while (typeof err.cause === 'function' && err.cause()) err = err.cause();
  return err;
}

try {
  checkOut(7);
} catch (err) {
  console.log(`${err.message} (root: ${rootOf(err).message})`);
}
