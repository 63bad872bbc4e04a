import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: {
    index: { aliases: ['index'] },
    native: {},
    typed: {},
    wrapped: {},
    io: {},
    option: { sloppy: true },
    validation: { sloppy: true },
  },
});
