import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: { index: { sloppy: true, aliases: ['lib/verror'] }, native: { sloppy: true } },
});
