import { shim } from '../../tooling/shim';

export default shim({
  entries: {
    index: { aliases: ['index'] },
    native: { isNew: true },
    typed: {},
    wrapped: {},
    io: {},
    option: { sloppy: true },
    validation: { sloppy: true },
  },
});
