import { shim } from '../../tooling/shim';

export default shim({
  entries: {
    index: { aliases: ['lib/errr'] },
    'lib/base': {},
    'lib/constants': {},
    'lib/from-error': {},
    'lib/from-message': {},
    native: { isNew: true },
  },
});
