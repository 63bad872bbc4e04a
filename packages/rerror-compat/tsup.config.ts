import { shim } from '../../tooling/shim';

export default shim({
  entries: {
    index: { aliases: ['dist/index.cjs'] },
    'internal/with-default': { aliases: ['dist/index.es'] },
    native: { isNew: true },
  },
  bundlerRoot: 'internal/with-default',
  scriptGlobal: 'RError',
});
