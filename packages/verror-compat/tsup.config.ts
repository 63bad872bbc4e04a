import { shim } from '../../tooling/shim';

export default shim({
  entries: {
    index: { sloppy: true, aliases: ['lib/verror'] },
    native: { isNew: true, sloppy: true },
  },
});
