import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: {
    index: { aliases: ['index', 'lib/core'] },
    native: {},
    'internal/ids': {},
    v0: { sloppy: true },
  },
});
