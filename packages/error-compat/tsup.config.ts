import { shim } from '../../tooling/preset';

export default shim({
  entries: {
    index: { aliases: ['index'] },
    native: {},
    typed: {},
    wrapped: {},
    io: {},
    option: { sloppy: true },
    validation: { sloppy: true },
  },
  usesPlatform: true,
});
