import { shim } from '../../tooling/preset';

export default shim({
  entries: {
    index: { aliases: ['lib/errr'] },
    'lib/base': {},
    'lib/constants': {},
    'lib/from-error': {},
    'lib/from-message': {},
    native: {},
  },
  usesPlatform: true,
});
