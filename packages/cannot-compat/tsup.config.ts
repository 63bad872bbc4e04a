import { shim } from '../../tooling/shim';

export default shim({
  entries: {
    index: { aliases: ['index', 'lib/core'] },
    native: { isNew: true },
    'internal/ids': {},
    v0: { isNew: true, sloppy: true },
  },
});
