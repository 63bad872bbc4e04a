import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: {
    index: { aliases: ['dist/index.cjs'] },
    'internal/with-default': { aliases: ['dist/index.es'] },
    native: {},
  },
  bundlerRoot: 'internal/with-default',
  scriptGlobal: 'RError',
});
