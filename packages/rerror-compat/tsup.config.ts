import { shim } from '../../tooling/preset';

export default shim({
  entries: { index: { aliases: ['dist/index.cjs', 'dist/index.es'] }, native: {} },
  scriptGlobal: 'RError',
});
