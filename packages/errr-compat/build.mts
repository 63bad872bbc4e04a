import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: {
    index: { aliases: ['lib/errr'] },
    'lib/base': {},
    'lib/constants': {},
    'lib/from-error': {},
    'lib/from-message': {},
    native: {},
  },
});
