import { buildShim } from '../../tooling/shim';

await buildShim({
  // Its errors are native already.
  entries: { index: { aliases: ['native'] }, helpers: {}, 'short-codes': {} },
  isMarkedAsEsModule: true,
});
