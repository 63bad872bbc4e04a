import { shim } from '../../tooling/preset';

export default shim({
  entries: {
    index: { aliases: ['index', 'lib/core'] },
    native: {},
    ids: { hidden: true },
    v0: { sloppy: true },
  },
  usesPlatform: true,
});
