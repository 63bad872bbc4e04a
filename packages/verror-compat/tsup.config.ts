import { shim } from '../../tooling/preset';

export default shim({
  entries: { index: { sloppy: true, aliases: ['lib/verror'] }, native: { sloppy: true } },
  usesPlatform: true,
});
