import { shim } from '../../tooling/preset';

export default shim({
  entries: { index: { sloppy: true, aliases: ['index'] }, native: { sloppy: true } },
});
