import { shim } from '../../tooling/preset';

// Its errors are native already.
export default shim({
  entries: { index: { aliases: ['native'] }, helpers: {}, 'short-codes': {} },
});
