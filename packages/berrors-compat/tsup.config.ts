import { shim } from '../../tooling/shim';

export default shim({
  entries: { index: {}, native: {}, helpers: {}, 'short-codes': {} },
  isMarkedAsEsModule: true,
});
