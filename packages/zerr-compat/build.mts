import { buildShim } from '../../tooling/shim';

await buildShim({
  entries: { index: { sloppy: true, aliases: ['index'] }, native: { sloppy: true } },
});
