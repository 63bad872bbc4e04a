import { shim } from '../../tooling/preset';

export default shim({ entries: { index: { sloppy: true }, native: { sloppy: true } } });
