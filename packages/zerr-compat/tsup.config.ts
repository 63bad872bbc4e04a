import { shim } from '../../tooling/shim';

export default shim({
  entries: { index: { sloppy: true, aliases: ['index'] }, native: { isNew: true, sloppy: true } },
});
